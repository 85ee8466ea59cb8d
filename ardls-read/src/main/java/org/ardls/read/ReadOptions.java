package org.ardls.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ardls.core.Cancellation;
import org.ardls.core.PluginRegistry;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Must;
import org.ardls.core.study.Study;
import org.ardls.core.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** What the user has said of how to read a file. Immutable: each {@code with} method returns a copy. */
public final class ReadOptions {
    /** Nothing said. */
    public static final ReadOptions NONE = new ReadOptions();

    /** The names that {@link #with} takes. */
    public static final List<String> NAMES = List.of(
            "sheet",
            "range",
            "encoding",
            "survey",
            "words",
            "link",
            "triangle",
            "fuzzy",
            "table",
            "lower",
            "decimal",
            "sides",
            "alternatives",
            "map",
            "must");

    /** How to link matrices that no name links. */
    public enum Link {
        ORDER,
        PEOPLE
    }

    /** Which side counts where partners disagree. */
    public enum Triangle {
        UPPER,
        LOWER
    }

    /** The text of each option that was given. */
    private Map<String, String> given = Map.of();

    private @Nullable String sheet;
    private @Nullable Range range;
    private @Nullable Charset encoding;
    private @Nullable SurveyCoding survey;
    private Map<String, Double> words = Map.of();
    private @Nullable Link link;
    private @Nullable Triangle triangle;
    private boolean fuzzyMiddle;
    private @Nullable String table;
    private List<String> lower = List.of();
    private char decimal;
    private List<Must> musts = List.of();
    private boolean anySign;
    private List<String> sides = List.of();
    private boolean noAlternatives;
    private String mapName = "the map";
    private byte @Nullable [] map;
    private @Nullable Cancellation cancellation;
    private @Nullable PendingVotes pendingVotes;
    private @Nullable PluginRegistry plugins;
    private boolean unfinished;
    private boolean drafts;

    private ReadOptions() {}

    private ReadOptions(ReadOptions other) {
        given = other.given;
        sides = other.sides;
        noAlternatives = other.noAlternatives;
        mapName = other.mapName;
        map = other.map;
        cancellation = other.cancellation;
        sheet = other.sheet;
        range = other.range;
        encoding = other.encoding;
        survey = other.survey;
        words = other.words;
        link = other.link;
        triangle = other.triangle;
        fuzzyMiddle = other.fuzzyMiddle;
        table = other.table;
        lower = other.lower;
        decimal = other.decimal;
        musts = other.musts;
        anySign = other.anySign;
        pendingVotes = other.pendingVotes;
        plugins = other.plugins;
        unfinished = other.unfinished;
        drafts = other.drafts;
    }

    /**
     * These options and one more, from its text.
     *
     * @throws ProblemException if there is no such option, or it has no such value
     */
    public ReadOptions with(String name, String value) {
        ReadOptions next = new ReadOptions(this);
        OptionText text = new OptionText(name, value);
        switch (name) {
            case "sheet" -> next.sheet = value;
            case "range" -> {
                next.range = text.range();
                next.sheet = text.sheetOfRange(sheet);
            }
            case "encoding" -> next.encoding = text.encoding();
            case "survey" -> next.survey = text.survey();
            case "words" -> next.words = text.words();
            case "link" -> next.link = Link.valueOf(text.oneOf("order", "people"));
            case "triangle" -> next.triangle = Triangle.valueOf(text.oneOf("upper", "lower"));
            case "fuzzy" -> next.fuzzyMiddle = text.oneOf("middle").equals("MIDDLE");
            case "table" -> next.table = value;
            case "lower" -> next.lower = text.names();
            case "decimal" -> next.decimal = text.oneOf("point", "comma").equals("POINT") ? '.' : ',';
            case "sides" -> next.sides = text.sides();
            case "alternatives" -> next.noAlternatives = text.oneOf("none").equals("NONE");
            case "must" ->
                next.musts = Stream.concat(
                                musts.stream(),
                                (value.isBlank()
                                                ? Stream.of(value)
                                                : Arrays.stream(value.split("[;\\n]", -1))
                                                        .filter(line -> !line.isBlank()))
                                        .map(Must::parse))
                        .toList();
            case "map" -> {
                return withMap(value.getBytes(StandardCharsets.UTF_8), NONE.mapName);
            }
            default -> throw new ProblemException(Suggestions.unknown(name, "the options for reading", NAMES));
        }
        next.given = new TreeMap<>(given);
        next.given.put(name, value);
        return next;
    }

    /** These options, and those of some others that are not given here. */
    public ReadOptions withDefaults(Map<String, String> others) {
        ReadOptions next = this;
        for (Map.Entry<String, String> other : others.entrySet()) {
            next = given.containsKey(other.getKey()) ? next : next.with(other.getKey(), other.getValue());
        }
        return next;
    }

    /** These options with the bytes of a map, which messages call by this name. */
    public ReadOptions withMap(byte[] bytes, String name) {
        ReadOptions next = new ReadOptions(this);
        next.map = bytes;
        next.mapName = name;
        return next;
    }

    public ReadOptions withCancellation(Cancellation stop) {
        ReadOptions next = new ReadOptions(this);
        next.cancellation = Objects.requireNonNull(stop, "cancellation");
        return next;
    }

    /** These options with an encoding. */
    public ReadOptions withEncoding(Charset charset) {
        ReadOptions next = new ReadOptions(this);
        next.encoding = Objects.requireNonNull(charset, "encoding");
        next.given = new TreeMap<>(given);
        next.given.put("encoding", charset.name());
        return next;
    }

    /** These options with the plug-ins whose methods a file's own results are held against. */
    public ReadOptions withPlugins(PluginRegistry registry) {
        ReadOptions next = new ReadOptions(this);
        next.plugins = Objects.requireNonNull(registry, "plugins");
        return next;
    }

    /** These options, which now let an unfinished study through, and perhaps a draft. */
    public ReadOptions allowingUnfinished(boolean draftsToo) {
        ReadOptions next = new ReadOptions(this);
        next.unfinished = true;
        next.drafts |= draftsToo;
        return next;
    }

    /** These options, which now let measured values of any sign through. */
    public ReadOptions allowingAnySign() {
        ReadOptions next = new ReadOptions(this);
        next.anySign = true;
        return next;
    }

    /** These options for a study that a table will finish, so that votes may be for people whom only the table names. */
    public ReadOptions beforeTable(PendingVotes votes) {
        ReadOptions next = allowingUnfinished(false);
        next.pendingVotes = votes;
        return next;
    }

    /** Where to keep votes for a table's people; null if no table follows. */
    public @Nullable PendingVotes pendingVotes() {
        return pendingVotes;
    }

    /** The text of each option that was given, but for the map. */
    public Map<String, String> given() {
        return Collections.unmodifiableMap(given);
    }

    public byte @Nullable [] map() {
        return map;
    }

    public String mapName() {
        return mapName;
    }

    @Nullable
    Cancellation cancellation() {
        return cancellation;
    }

    /** The answers that mean the left item and the right one; empty if they were not given. */
    public List<String> sides() {
        return sides;
    }

    /** Whether items that several criteria share are sub-criteria, and no alternatives. */
    public boolean hasNoAlternatives() {
        return noAlternatives;
    }

    /** The one sheet to read, by name or else by number from 1. */
    public @Nullable String sheet() {
        return sheet;
    }

    /** The only cells to read. */
    public @Nullable Range range() {
        return range;
    }

    /** The encoding of text without a byte-order mark. */
    public @Nullable Charset encoding() {
        return encoding;
    }

    /** What a survey's numbers mean. */
    public @Nullable SurveyCoding survey() {
        return survey;
    }

    /** The strength of each worded answer, by its {@link Names#key}. */
    public Map<String, Double> words() {
        return words;
    }

    /** How to link matrices that no name links. */
    public @Nullable Link link() {
        return link;
    }

    /** Which side counts where partners disagree. */
    public @Nullable Triangle triangle() {
        return triangle;
    }

    /** Whether a fuzzy number counts as its middle value. */
    public boolean fuzzyMiddle() {
        return fuzzyMiddle;
    }

    /** The sheet, range, or sheet and range of the input that holds a table of alternatives. */
    public @Nullable String table() {
        return table;
    }

    /** The table's columns in which less is better. */
    public List<String> lower() {
        return lower;
    }

    /** The sign that parts the decimals in a table whose numbers do not show it; 0 if it was not said. */
    public char decimal() {
        return decimal;
    }

    /** The musts that were given beside those of the file. */
    public List<Must> musts() {
        return musts;
    }

    /** A study with those musts too. What was said of its file still holds. */
    public Study addMustsTo(Study study) {
        return study.screening().musts().containsAll(musts)
                ? study
                : study.toBuilder()
                        .provenance(study.provenance())
                        .screening(study.screening().withMusts(musts))
                        .build();
    }

    /** Whether a measured value may be negative, or 0 where less is better, and a whole column 0. */
    public boolean allowsAnySign() {
        return anySign;
    }

    /** Those of a study's gaps that these options do not let through. */
    public List<Message> refusedGaps(Study study) {
        List<Message> gaps = new ArrayList<>();
        for (Message gap : unfinished ? List.<Message>of() : study.gaps()) {
            if (!anySign || !gap.code().equals("bad-score")) {
                gaps.add(gap);
            }
        }
        return gaps;
    }

    /** The plug-ins that were given, or else the installed ones, which are loaded on each call. */
    public PluginRegistry plugins() {
        return plugins != null ? plugins : PluginRegistry.load();
    }

    /** Whether a node may have too few answers for weights. */
    public boolean allowsUnfinished() {
        return unfinished;
    }

    /** Whether matrices that nothing links are kept as a draft's loose blocks, and not refused. */
    public boolean allowsDrafts() {
        return drafts;
    }
}
