package org.ardls.core.message;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Where a message applies: in a file, in a study, or both. Each part is absent where it is unknown. Immutable. */
public final class Place {
    /** The input or the study as a whole. */
    public static final Place NONE = of("");

    private final String words;
    private final String source;
    private final String sheet;
    private final String cells;
    private final int line;
    private final List<String> path;
    private final String person;

    private Place(String words, String source, String sheet, String cells, int line, List<String> path, String person) {
        this.words = Objects.requireNonNull(words, "words");
        this.source = Objects.requireNonNull(source, "source");
        this.sheet = Objects.requireNonNull(sheet, "sheet");
        this.cells = Objects.requireNonNull(cells, "cells");
        this.line = line;
        this.path = List.copyOf(path);
        this.person = Objects.requireNonNull(person, "person");
    }

    /** A place that people are told in these words, such as {@code line 3, cell B3}, and that has no parts yet. */
    public static Place of(String words) {
        return new Place(words, "", "", "", 0, List.of(), "");
    }

    /** The node of a study at this path, from the goal down. */
    public static Place ofNode(List<String> path) {
        return new Place(Phrases.path(path), "", "", "", 0, path, "");
    }

    /** This place in the file or stream of this name. */
    public Place withSource(String name) {
        return new Place(words, name, sheet, cells, line, path, person);
    }

    /** This place on a sheet of a workbook. */
    public Place withSheet(String name) {
        return new Place(words, source, name, cells, line, path, person);
    }

    /** This place at a cell or a range, such as {@code B3} or {@code B2:E5}. */
    public Place withCells(String address) {
        return new Place(words, source, sheet, address, line, path, person);
    }

    /** This place on a line of text or a row of a sheet, counted from 1. */
    public Place withLine(int number) {
        return new Place(words, source, sheet, cells, number, path, person);
    }

    /** This place at a node, by the names from the goal down. */
    public Place withPath(List<String> names) {
        return new Place(words, source, sheet, cells, line, names, person);
    }

    /** This place among one person's answers. */
    public Place withPerson(String name) {
        return new Place(words, source, sheet, cells, line, path, name);
    }

    /** The file or stream. */
    public Optional<String> source() {
        return given(source);
    }

    /** The sheet. */
    public Optional<String> sheet() {
        return given(sheet);
    }

    /** The cell or range. */
    public Optional<String> cells() {
        return given(cells);
    }

    /** The line or row, from 1. */
    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** The node's path from the goal down; empty if the place is at no node. */
    public List<String> path() {
        return path;
    }

    /** Whose answers. */
    public Optional<String> person() {
        return given(person);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    /** The source and the words; empty for {@link #NONE}. */
    @Override
    public String toString() {
        return source.isEmpty() || words.isEmpty() ? source + words : source + ": " + words;
    }

    private List<Object> parts() {
        return List.of(words, source, sheet, cells, line, path, person);
    }

    private static Optional<String> given(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
