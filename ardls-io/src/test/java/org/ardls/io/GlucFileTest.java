package org.ardls.io;

import static org.ardls.io.Inputs.assertJudgements;
import static org.ardls.io.Inputs.assertNoted;
import static org.ardls.io.Inputs.assertRefused;
import static org.ardls.io.Inputs.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ardls.core.model.Expert;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.model.Panel;
import org.ardls.core.model.Scores;
import org.junit.jupiter.api.Test;

class GlucFileTest {
    private static final String VERSION_1 = """
            Version: 1.0
            Goal:
              name: Trip
              preferences:
                - [Cost, Fun, 1/4]
              children:
                Cost:
                  decision-makers: [Ann, Bo, Cy]
                  preferences:
                    Ann:
                      - [Lake, Coast, 3]
                    Bo:
                      - [Coast, Lake, 2]
                  children: &places
                    Lake:
                    Coast:
                Fun:
                  preferences:
                    - [Lake, Coast, 5]
                  children: *places
            """;

    @Test
    void versionTwoWithPeopleScoresAndPriorities() {
        Reading reading = ModelReader.defaults().read(Inputs.EXAMPLES.resolve("gluc.ahp"));
        Model model = reading.model();
        assertEquals(GroupRule.PRIORITIES, model.groupRule());
        assertEquals("Pick a team retreat", model.root().name());
        assertEquals(List.of("Lake", "Coast", "Hills"), model.alternatives());
        assertEquals(
                new Expert("Treasurer", 1.0 / 3, new Scores(List.of(0.3, 0.7), false)),
                ((Panel) model.root().assessment()).experts().get(1));
        List<Expert> inherited = ((Panel) model.root().children().get(0).assessment()).experts();
        assertEquals(2.0 / 3, inherited.get(0).vote());
        assertJudgements(inherited.get(0).assessment(), 0.5, 3, 4);
        assertEquals(new Scores(List.of(4.0, 5.0, 1.0), false), inherited.get(1).assessment());
        assertJudgements(model.root().children().get(1).assessment(), 5, 2, 1.0 / 3);
        assertNoted(reading, "\"hours\" were ignored");
    }

    @Test
    void versionOneWhoseRepeatedLeavesAreTheAlternatives() {
        Reading reading = read(VERSION_1);
        Model model = reading.model();
        assertEquals(List.of("Lake", "Coast"), model.alternatives());
        assertJudgements(model.root().assessment(), 0.25);
        assertJudgements(
                ((Panel) model.root().children().get(0).assessment())
                        .experts()
                        .get(1)
                        .assessment(),
                0.5);
        assertNoted(reading, "no judgements here or below are by \"Cy\"");
    }

    @Test
    void functionsAreRefusedAtEveryPlaceThatTheyCanStand() {
        String fun = "preferences:\n        - [Lake, Coast, 5]";
        String told = "\"Trip\" > \"Fun\"";
        assertRefused(VERSION_1.replace(fun, "preferenceFunction: >\n        function(a, b) 1"), told, "R code");
        assertRefused(VERSION_1.replace(fun, "preferences:\n        pairwiseFunction: f"), told, "R code");
        assertRefused(VERSION_1.replace("- [Coast, Lake, 2]", "scoreFunction: f"), "\"Cost\", by \"Bo\"", "R code");
    }

    @Test
    void slipsAreNamed() {
        assertRefused(VERSION_1.replace("1.0", "3"), "line 1", "versions 1.0 and 2.0");
        assertRefused(VERSION_1.replace("Bo:", "Bob:"), "line 12", "did you mean \"Bo\"");
        assertRefused(VERSION_1.replace("[Cost, Fun", "[Cots, Fun"), "line 5", "did you mean \"Cost\"");
        assertRefused(VERSION_1.replace("children: *places", "childern: *places"), "\"Fun\"", "no \"children\"");
        assertRefused(
                VERSION_1.replace("- [Cost, Fun, 1/4]", "pairwse: [[Cost, Fun, 4]]"), "did you mean \"pairwise\"");
        assertRefused("Alternatives: {Lake: , Coats: }\n" + VERSION_1, "\"Coast\" is not among", "\"Coats\"");
    }
}
