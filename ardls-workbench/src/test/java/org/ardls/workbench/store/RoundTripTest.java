package org.ardls.workbench.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.io.ModelReader;
import org.ardls.workbench.contents.StudyExport;
import org.ardls.workbench.contents.StudyImport;
import org.ardls.workbench.http.Bundled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study that goes into the store comes out as it went in. */
class RoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"fintech.yaml", "measured.yaml", "group.yaml"})
    void anExample(String name) throws IOException {
        Study study = ModelReader.defaults()
                .readStudy(new ByteArrayInputStream(Bundled.bytes("examples/" + name)), name)
                .study();
        assertEquals(study, stored(study));
    }

    @Test
    void everyKindOfScaleWithDescriptionsAndOpenParts() throws IOException {
        Study.Builder study = Study.builder("Hire").alternatives("X", "Y").describe("X", "The first");
        study.goal().describe("Soon").criteria("Skill", "Fit", "Pay", "Noise", "Unit", "Open", "Far");
        study.under("Skill")
                .scale(Scale.grades(List.of("High", "Low"), List.of(1.0, 0.1)))
                .by("Ann")
                .rate("X", "Low");
        study.under("Fit")
                .scale(Scale.comparedGrades(List.of("Good", "Poor"), ComparisonMatrix.fromUpperTriangle(4)))
                .rate("Y", "Poor");
        study.under("Pay").scale(Scale.linear(200, 50)).rate("X", 120).rate("Y", 95);
        study.under("Noise")
                .scale(Scale.points(List.of(30.0, 50.0, 70.0), List.of(1.0, 0.8, 0.0)))
                .rate("X", -4.5);
        study.under("Unit").rate("X", 0.25);
        study.under("Far").lowerIsBetter();
        assertEquals(study.build(), stored(study.build()));
    }

    @Test
    void votesByNodeScoresAmongJudgementsAndNodesThatWeighOnlySome() throws IOException {
        Study.Builder study = Study.builder("Site").alternatives("X", "Y", "Z").group(GroupRule.PRIORITIES);
        study.goal().criteria("Near", "Wide").weighs(List.of("Z"));
        study.goal().vote("Owner", 4).by("Owner").judge("Near", "Z", 3).judge("Wide", "Near", 7);
        study.goal().by("Ben").score("Near", 2).score("Wide", 0).score("Z", 5);
        study.under("Near")
                .weighs(List.of("Y", "X"))
                .vote("Owner", 1)
                .by("Owner")
                .judge("X", "Y", 2);
        study.under("Near").by("Ben").score("X", 3).score("Y", 9).lowerIsBetter();
        assertEquals(study.build(), stored(study.build()));
    }

    private Study stored(Study study) throws IOException {
        try (Database database = Database.open(folder)) {
            int id = new BulkWrites(database).create(StudyImport.of(study));
            return StudyExport.whole(
                    database.read(tables -> tables.contents(tables.studies().get(id))));
        }
    }
}
