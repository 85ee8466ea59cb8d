package org.ardls.io.write.html;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.io.write.Narration;

/** The pieces that the page's sections share. */
final class Blocks {
    private static final int ROWS = 12;
    private static final int MOST_ROWS = 100;

    private Blocks() {}

    /** Adds a table that scrolls sideways where it is too wide, with these headings, and returns its body. */
    static Element table(Element parent, String selector, List<String> headings) {
        Element table = parent.child("div.scroll").with("tabindex", "0").child(selector);
        Element row = table.child("thead").child("tr");
        headings.forEach(heading -> row.child("th").with("scope", "col").text(heading));
        return table.child("tbody");
    }

    /** Adds a row that is headed by a name, and returns it. */
    static Element row(Element body, String name) {
        String width = name.length() <= 12 ? ".short" : name.length() > 40 ? ".wordy" : "";
        return body.child("tr").add(Element.of("th" + width, name).with("scope", "row"));
    }

    /** Adds a part that is folded away on a screen, and returns it. */
    static Element folded(Element parent, String summary) {
        return parent.child("details").add(Element.of("summary", summary));
    }

    /** The first few of a list as sentences, and how many more there are. */
    static <T> Element list(List<T> some, int shown, long all, Function<T, String> sentence) {
        Element list = Element.of("ul");
        some.stream().limit(shown).forEach(value -> list.add(Element.of("li", sentence.apply(value))));
        return all > shown ? list.add(Element.of("li.more", "and " + (all - shown) + " more")) : list;
    }

    /** Notes, which start in lower case, as a list of sentences. */
    static Element notes(List<String> notes) {
        return list(notes, 50, notes.size(), note -> note + ".");
    }

    static <T> List<T> first(List<T> values, int count) {
        return values.subList(0, Math.min(count, values.size()));
    }

    /** A node's place below the goal; the goal itself for the root. */
    static String title(NodeResult node) {
        List<String> path = node.path();
        return Phrases.path(path.size() == 1 ? path : path.subList(1, path.size()));
    }

    static String title(MatrixReview review) {
        return title(review.node()) + Narration.owner(review);
    }

    /** 1st, 2nd, 11th. */
    static String ordinal(int rank) {
        int last = rank % 100 / 10 == 1 ? 0 : rank % 10;
        return rank + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    /** A list for bars, whose column of names is as wide as these need, up to a limit. */
    static Element bars(String selector, List<String> names) {
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        return Element.of(selector + (names.size() > ROWS ? ".many" : ""))
                .with("style", "--name:" + Math.max(6, 1 + longest * 3 / 5) + "rem");
    }

    /** Adds a table of the leading few, and then, folded away and left out of print, one of up to {@link #MOST_ROWS}. */
    static void leadersThenAll(Element parent, List<Ranked> ranking, BiConsumer<Element, List<Ranked>> table) {
        table.accept(parent, first(ranking, ROWS));
        if (ranking.size() > ROWS) {
            parent.child("p.note").text("These are the first " + ROWS + " of " + ranking.size() + ".");
            String summary = ranking.size() > MOST_ROWS ? "The first " + MOST_ROWS : "All " + ranking.size();
            table.accept(folded(parent, summary).with("class", "long"), first(ranking, MOST_ROWS));
        }
    }

    /** A bar that fills this share of its track. */
    static Element bar(double share) {
        return Element.of("span.track").add(Element.of("span.fill").with("style", "width:" + Element.length(share)));
    }

    /** What an alternative has earned: its score, or without ratings its share of the weight. */
    static String merit(Decision decision, Ranked ranked) {
        OptionalDouble score = decision.score(ranked.name());
        if (score.isPresent()) {
            return Figures.fixed(score.getAsDouble(), 3);
        }
        int size = decision.ranking().size();
        return Narration.percent(
                ranked.weight(), size <= 100 ? 1 : Integer.toString(size - 1).length());
    }
}
