package org.ardls.workbench.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.report.wording.Titles;
import org.ardls.workbench.http.Fields;

/**
 * A form control for one option of reading.
 *
 * @param choices values and their words, if the option has only these; else empty
 */
public record ReaderField(String name, String label, String hint, List<Map.Entry<String, String>> choices) {
    /** In the order of the form. */
    static final List<ReaderField> ALL = List.of(
            new ReaderField(
                    "link",
                    "Unlinked matrices",
                    "",
                    List.of(
                            Map.entry("order", "Follow the order of the criteria"),
                            Map.entry("people", "Are one for each person"))),
            new ReaderField(
                    "alternatives",
                    "Items under several criteria",
                    "Unless you say so, they are the alternatives",
                    List.of(Map.entry("none", "Are sub-criteria or classes"))),
            new ReaderField(
                    "survey",
                    "Survey coding",
                    "",
                    List.of(
                            Map.entry("negative-left", "−9 to 9, negative for the left item"),
                            Map.entry("positive-left", "9 to −9, positive for the left item"),
                            Map.entry("ratios", "Ratios, such as 3 and 1/3"),
                            Map.entry("1..17", "Buttons 1 to 17, 1 for the left item"),
                            Map.entry("17..1", "Buttons 17 to 1, 17 for the left item"),
                            Map.entry("1..9", "Buttons 1 to 9, 1 for the left item"),
                            Map.entry("9..1", "Buttons 9 to 1, 9 for the left item"),
                            Map.entry("-8..8", "Slider −8 to 8, −8 for the left item"),
                            Map.entry("8..-8", "Slider 8 to −8, 8 for the left item"),
                            Map.entry("side-strength", "Two columns a pair: the side, then the strength"))),
            new ReaderField(
                    "triangle",
                    "Side that counts",
                    "Where a cell and its partner disagree",
                    List.of(Map.entry("upper", "The upper triangle"), Map.entry("lower", "The lower triangle"))),
            new ReaderField("fuzzy", "Fuzzy numbers", "", List.of(Map.entry("middle", "Use the middle value"))),
            new ReaderField("sheet", "Sheet", "Read only this one", List.of()),
            new ReaderField("range", "Cells", "Read only these, such as B2:F6", List.of()),
            new ReaderField("table", "Table of alternatives", "Its sheet or cells", List.of()),
            new ReaderField("lower", "Less is better in", "Columns of that table, such as Price,Noise", List.of()),
            new ReaderField(
                    "decimal",
                    "Decimal sign",
                    "In that table, for numbers such as 1.200",
                    List.of(Map.entry("point", "Decimal point"), Map.entry("comma", "Decimal comma"))),
            new ReaderField(
                    "must",
                    "Musts",
                    "Any column that an alternative has to pass, such as Insurance=yes; Delivery<=30",
                    List.of()),
            new ReaderField("words", "Worded answers", "Such as Moderate=3,Strong=5", List.of()),
            new ReaderField("sides", "Words for the two sides", "The left one first, such as first,second", List.of()),
            new ReaderField("encoding", "Encoding", "Of a text file, such as windows-1250", List.of()));

    /** The options of reading that a form or a query sets. */
    static Map<String, String> options(Fields fields) {
        Map<String, String> options = new LinkedHashMap<>();
        ALL.stream()
                .map(ReaderField::name)
                .filter(option -> !fields.text(option).isBlank())
                .forEach(option -> options.put(option, fields.text(option).strip()));
        return options;
    }

    /** A message whose options are named as the form names them, with a line for what each choice would mean. */
    public static String spell(Message message) {
        return Titles.capitalised(message.at(message.place().withSource("")).toString(ReaderField::spell))
                .replaceAll("([:;]) (?=with “)", "$1\n");
    }

    /** Whether a value that was given is not among the choices, as another row of buttons would be. */
    public boolean isOther(String value) {
        return !value.isEmpty()
                && choices.stream().noneMatch(choice -> choice.getKey().equals(value));
    }

    private static String spell(String option, String value) {
        if (option.equals("map")) {
            return "the form beside the sheet";
        }
        ReaderField field = ALL.stream()
                .filter(known -> known.name.equals(option))
                .findFirst()
                .orElse(new ReaderField(option, option, "", List.of()));
        return field.choices.stream()
                .filter(choice -> choice.getKey().equals(value))
                .map(choice -> "“" + choice.getValue() + "”")
                .findFirst()
                .orElse("“" + field.label + (value.isEmpty() ? "" : ": " + value) + "”");
    }
}
