package org.ardls.core.message;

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
 * A problem, a note or a warning: a code, a place, named parts, and a sentence made of them. Codes and the names of
 * parts are stable, and the wording is not. A sentence refers to an option by its name alone, and each front end spells
 * that its own way. Immutable: each method that adds to a message returns a new one.
 *
 * <pre>{@code
 * Message.of("unknown-name").name("name", typed).say(" is on no sheet; pick one with ").option("sheet").at(place);
 * }</pre>
 */
public final class Message {
    /** How a front end names an option in a sentence. */
    @FunctionalInterface
    public interface OptionSpelling {
        /** The words for an option such as {@code range}, with a value for it unless that is empty. */
        String spell(String option, String value);
    }

    /** Words, or else an option with its value as the text. */
    private record Piece(String text, @Nullable String option) {}

    private final String code;
    private final Place place;
    private final List<Piece> pieces;
    private final Map<String, String> parts;

    private Message(String code, Place place, List<Piece> pieces, Map<String, String> parts) {
        this.code = Objects.requireNonNull(code, "code");
        this.place = Objects.requireNonNull(place, "place");
        this.pieces = pieces;
        this.parts = parts;
    }

    /** A message without words yet. Its code is lower-case words joined by hyphens. */
    public static Message of(String code) {
        return new Message(code, Place.NONE, List.of(), Map.of());
    }

    /** A message that begins with these words. */
    public static Message of(String code, String words) {
        return of(code).say(words);
    }

    /** Adds words. */
    public Message say(String words) {
        return plus(List.of(new Piece(Objects.requireNonNull(words, "words"), null)), Map.of());
    }

    /** Adds the words, options and parts of another message. */
    public Message say(Message other) {
        return plus(other.pieces, other.parts);
    }

    /** Adds a part, and shows it as it is. */
    public Message part(String key, Object value) {
        return with(key, value).say(value.toString());
    }

    /** Adds a part that is a user's text, and shows it in quotes, cut short if it is long. */
    public Message name(String key, String text) {
        return with(key, text).say(Names.quote(text));
    }

    /** Adds a part without showing it. */
    public Message with(String key, Object value) {
        return plus(List.of(), Map.of(key, value.toString()));
    }

    /** Names an option. */
    public Message option(String option) {
        return option(option, "");
    }

    /** Names an option, with a value to give it. */
    public Message option(String option, String value) {
        return plus(List.of(new Piece(value, Objects.requireNonNull(option, "option"))), Map.of());
    }

    /** This message at a place. */
    public Message at(Place where) {
        return new Message(code, where, pieces, parts);
    }

    /** What kind of message it is, such as {@code unknown-name}. */
    public String code() {
        return code;
    }

    /** Where it applies. */
    public Place place() {
        return place;
    }

    /** The values that it is about, by name. */
    public Map<String, String> parts() {
        return parts;
    }

    /** The options that it names, in order. */
    public List<String> options() {
        Set<String> options = new LinkedHashSet<>();
        for (Piece piece : pieces) {
            if (piece.option() != null) {
                options.add(piece.option());
            }
        }
        return List.copyOf(options);
    }

    /** The sentence without its place. An option reads {@code the option "range"}, or {@code range=B2:E5}. */
    public String text() {
        return text(null);
    }

    /** The place and the sentence, with options in a front end's own spelling. */
    public String toString(OptionSpelling spelling) {
        return placed(text(spelling));
    }

    /** The place and the sentence. */
    @Override
    public String toString() {
        return placed(text());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && code.equals(that.code)
                && place.equals(that.place)
                && parts.equals(that.parts)
                && text().equals(that.text());
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, place, text());
    }

    /** Each message as {@link #toString()} gives it. */
    public static List<String> sentences(List<Message> messages) {
        List<String> sentences = new ArrayList<>(messages.size());
        for (Message message : messages) {
            sentences.add(message.toString());
        }
        return List.copyOf(sentences);
    }

    private String text(@Nullable OptionSpelling spelling) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            String option = piece.option();
            if (option == null) {
                text.append(piece.text());
            } else if (spelling != null) {
                text.append(spelling.spell(option, piece.text()));
            } else {
                text.append(piece.text().isEmpty() ? "the option \"" + option + "\"" : option + "=" + piece.text());
            }
        }
        return text.toString();
    }

    private String placed(String text) {
        String where = place.toString();
        return where.isEmpty() ? text : where + ": " + text;
    }

    private Message plus(List<Piece> morePieces, Map<String, String> moreParts) {
        List<Piece> allPieces = new ArrayList<>(pieces);
        allPieces.addAll(morePieces);
        if (moreParts.isEmpty()) {
            return new Message(code, place, allPieces, parts);
        }
        Map<String, String> allParts = new LinkedHashMap<>(parts);
        allParts.putAll(moreParts);
        return new Message(code, place, allPieces, Collections.unmodifiableMap(allParts));
    }
}
