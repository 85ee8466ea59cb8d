package org.ardls.workbench.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cost\n  Price\n  Fuel\nLoad",
                "Cost\r\n\tPrice\r\n\r\n\tFuel\r\nLoad\r\n",
                "  - Cost\n      * Price\n    * Fuel\n  - Load",
                "•\tCost\n\t◦\tPrice\n\t◦\tFuel\n•\tLoad",
                "1. Cost\n1.1 Price\n1.2. Fuel\n2) Load"
            })
    void levelsAreReadHoweverTheyAreWritten(String text) {
        assertEquals("Cost(Price Fuel) Load", shape(PastedList.parse(text)));
    }

    @Test
    void aNumberThatIsPartOfANameStays() {
        assertEquals(
                "1.6 litres 2.0 litres 5 doors -40 °C 16:9",
                shape(PastedList.parse("1.6 litres\n2.0 litres\n5 doors\n-40 °C\n16:9")));
    }

    @Test
    void aColonOrATabStartsTheDescription() {
        assertEquals(
                List.of("in euros: net", "in litres"),
                PastedList.parse("Cost: in euros: net\nLoad\tin litres").stream()
                        .map(PastedList.Pasted::description)
                        .toList());
    }

    private static String shape(List<PastedList.Pasted> items) {
        return items.stream()
                .map(item -> item.name() + (item.below().isEmpty() ? "" : "(" + shape(item.below()) + ")"))
                .collect(Collectors.joining(" "));
    }
}
