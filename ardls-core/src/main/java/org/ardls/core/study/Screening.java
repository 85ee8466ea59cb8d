package org.ardls.core.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A study's musts, the facts that they test beside the criteria's values, and the alternatives that they have removed. Immutable:
 * each {@code with} method returns a copy.
 *
 * <pre>{@code
 * builder.screening(Screening.NONE
 *         .withMusts(List.of(Must.parse("Insurance=yes"), Must.parse("Price<=200")))
 *         .withFacts(Map.of("North", Map.of("Insurance", "yes"), "South", Map.of("Insurance", "no"))));
 * }</pre>
 */
public final class Screening {
    /** That of a study without musts. */
    public static final Screening NONE = new Screening(List.of(), Map.of(), List.of());

    private final List<Must> musts;
    private final Map<String, Map<String, String>> facts;
    private final List<Disqualified> disqualified;

    private Screening(List<Must> musts, Map<String, Map<String, String>> facts, List<Disqualified> disqualified) {
        this.musts = musts;
        this.facts = facts;
        this.disqualified = disqualified;
    }

    /** With these musts as well. One that it has already counts once. */
    public Screening withMusts(List<Must> more) {
        Set<Must> all = new LinkedHashSet<>(musts);
        all.addAll(more);
        return new Screening(List.copyOf(all), facts, disqualified);
    }

    /** With these facts as well: by alternative, the text in each column. An empty text removes a fact. */
    public Screening withFacts(Map<String, Map<String, String>> more) {
        Attributes all = new Attributes();
        all.putAll(facts);
        more.forEach((name, own) ->
                own.forEach((column, text) -> all.put(ItemList.tidy(name), ItemList.tidy(column), Names.tidy(text))));
        return new Screening(musts, all.copy(), disqualified);
    }

    /** With these alternatives listed as removed as well, and without their facts. */
    public Screening withDisqualified(List<Disqualified> more) {
        List<Disqualified> all = new ArrayList<>(disqualified);
        all.addAll(more);
        Map<String, Map<String, String>> rest = new LinkedHashMap<>(facts);
        more.forEach(removed -> rest.remove(removed.name()));
        return new Screening(musts, Collections.unmodifiableMap(rest), List.copyOf(all));
    }

    /** What every alternative has to meet. */
    public List<Must> musts() {
        return musts;
    }

    /** By alternative, its text in each column that is no criterion, such as its insurance. */
    public Map<String, Map<String, String>> facts() {
        return facts;
    }

    /** The name of each column of the facts, in the order in which they first appear. */
    public List<String> factNames() {
        return Attributes.names(facts);
    }

    /** Those who were removed, and so are no longer among the study's alternatives. See {@link Study#qualified}. */
    public List<Disqualified> disqualified() {
        return disqualified;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Screening that
                && musts.equals(that.musts)
                && facts.equals(that.facts)
                && disqualified.equals(that.disqualified);
    }

    @Override
    public int hashCode() {
        return Objects.hash(musts, facts, disqualified);
    }

    @Override
    public String toString() {
        return "musts " + musts + ", " + disqualified.size() + " disqualified";
    }
}
