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

    Option(String name, String label, String help, String... suggestions) {
        this.name = name;
        this.label = label;
        this.help = help;
        this.suggestions = List.of(suggestions);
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
