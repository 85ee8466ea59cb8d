package org.ardls.cli;

import java.util.ArrayList;
import java.util.List;

/** An option of a command. Two are the same only if they are one object. */
final class Option {
    final String name;
    /** What its value is called in the help; empty for a switch. */
    final String label;

    final String help;
    final List<String> suggestions;
    final boolean repeatable;

    Option(String name, String label, String help, String... suggestions) {
        this(name, label, help, List.of(suggestions), false);
    }

    private Option(String name, String label, String help, List<String> suggestions, boolean repeatable) {
        this.name = name;
        this.label = label;
        this.help = help;
        this.suggestions = suggestions;
        this.repeatable = repeatable;
    }

    /** An option that may be given several times. */
    static Option repeatable(String name, String label, String help) {
        return new Option(name, label, help, List.of(), true);
    }

    String flag() {
        return "--" + name;
    }

    /** These lists of options as one. */
    @SafeVarargs
    static List<Option> all(List<Option>... lists) {
        List<Option> all = new ArrayList<>();
        for (List<Option> list : lists) {
            all.addAll(list);
        }
        return all;
    }
}
