package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a table says which way is better. */
class DirectionsTest {
    private static final String MODEL = "scores: {Cost: 1, Time: 1, Size: 1}\n";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Cost|Time|Size / Type|min|Cost|benefit;                    Cost Time;
            Cost|Time|Size / |lower is better|↓|↑;                     Cost Time;
            Cost (min)|Time (min)|Size (max);                          Cost Time;
            Cost (cost)|Time (cost)|Size (benefit);                    Cost Time;
            Cost ↓|Time (days) ↓|Size ↑;                               Cost Time; days
            Cost (EUR, lower is better)|Time|Size;                     Cost;      EUR
            Cost (EUR) (minimise)|Time|Size (max);                     Cost;      EUR max
            Cost|Time (min)|Size (max);                                ;          min max
            Cost (min)|Time (min)|Size (min);                          ;          min min min
            """)
    void aRowOrTheHeadingsGiveTheDirections(String head, String lower, String units) {
        StudyReading reading = read(MODEL, head);
        assertEquals(
                Objects.toString(lower, ""),
                reading.study().root().children().stream()
                        .filter(leaf -> leaf.answers().orElseThrow().lowerIsBetter())
                        .map(Criterion::name)
                        .collect(Collectors.joining(" ")));
        assertEquals(
                Objects.toString(units, ""),
                reading.notes().stream()
                        .filter(note -> note.code().equals("unit"))
                        .map(note -> note.parts().get("unit"))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aHeadingThatCouldMeanMinutesGetsANoteUnlessTheStudySettlesIt() {
        String head = "Cost|Time (min)|Size";
        Inputs.assertMentions(read(MODEL, head).notes().toString(), "more is taken to be better in \"Time (min)\"");
        assertFalse(read(MODEL + "criteria: {Cost: {}, Time: {better: lower}, Size: {}}", head)
                .notes()
                .toString()
                .contains("more is taken"));
    }

    @Test
    void aRowThatLacksADirectionOrContradictsTheStudyIsRefused() {
        Inputs.assertRefused(() -> read(MODEL, "Cost|Time|Size / Type|min||max"), "cell C2", "but not for \"Time\"");
        Inputs.assertRefused(
                () -> read(
                        MODEL + "criteria: {Cost: {better: lower}, Time: {}, Size: {}}",
                        "Cost|Time|Size / Type|max|min|max"),
                "the study says that less is better in \"Cost\"");
    }

    private StudyReading read(String model, String head) {
        Study study = ModelReader.defaults()
                .allowingUnfinished()
                .readStudy(new ByteArrayInputStream(model.getBytes(StandardCharsets.UTF_8)), "model")
                .study();
        return ModelReader.defaults()
                .readTable(
                        study,
                        new ByteArrayInputStream(Tables.of("Name|" + head + " / A|1|2|3 / B|4|6|5")
                                .bytes(Sheets.Format.XLSX)),
                        "table");
    }
}
