package org.ardls.workbench.pages;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.read.document.MapFile;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.MapText;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.study.MapEdits;
import org.ardls.read.study.Review;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.Database;

/** Carries out what the owner says of a dropped file's cells, and gives the map to download. */
public final class MapForms {
    private final Database database;
    private final Engine engine;

    public MapForms(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        return List.of(
                Route.get("/uploads/{upload}/map", owner, this::download),
                Route.post("/uploads/{upload}/cells", owner, visit -> edit(visit, MapForms::say)),
                Route.post("/uploads/{upload}/correction", owner, visit -> edit(visit, MapForms::correct)),
                Route.post("/uploads/{upload}/forget", owner, visit -> edit(visit, MapForms::forget)),
                Route.post("/uploads/{upload}/undo", owner, this::undo),
                Route.post("/uploads/{upload}/file", owner, this::replace).takingFile());
    }

    /** A place as the value of a form's field. Tidy names have no tab. */
    static String field(List<String> under) {
        return under.stream().map(name -> "\t" + name).collect(Collectors.joining("", "goal", ""));
    }

    private void download(Visit visit) {
        String map = review(Upload.of(database, visit, visit.query()), visit).text();
        visit.download("map.yaml", "application/yaml", map.getBytes(StandardCharsets.UTF_8));
    }

    /** Stores a changed map, unless it fits the file worse than the one before. */
    private void edit(Visit visit, BiFunction<Review, Fields, ReadingMap> change) {
        Upload upload = Upload.of(database, visit, visit.query());
        Review before = review(upload, visit);
        ReadingMap map = change.apply(before, visit.form());
        String text = text(map);
        List<Message> problems = text.isEmpty() ? List.of() : problems(upload.withMap(text), visit);
        if (problems.size() > before.mapProblems().size()) {
            throw Refusal.invalid(MapView.words(problems.get(problems.size() - 1)));
        }
        database.update(tables -> tables.uploads().setMap(upload.id(), text));
        Set<Address> kept = map.entries().stream()
                .map(MapEntry::cells)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        long lost = before.map().entries().stream()
                .filter(line -> line.cells() != null && !kept.contains(line.cells()))
                .count();
        visit.redirect(upload.address(Map.of("after", visit.form().text("tab"), "lost", Long.toString(lost))));
    }

    private void undo(Visit visit) {
        Upload upload = Upload.of(database, visit, visit.query());
        database.update(tables -> tables.uploads().undoMap(upload.id()));
        visit.redirect(upload.address(Map.of()));
    }

    /** Takes a newer copy of the file. A correction is dropped if its cell has changed, since it was probably mended there. */
    private void replace(Visit visit) {
        Upload upload = Upload.of(database, visit, visit.query());
        String name = visit.sent().fileName();
        byte[] newer = visit.sent().file();
        String map = engine.review(upload.bytes(), upload.optionsWithMap(), visit::isAbandoned)
                .filter(review -> !review.map().corrections().isEmpty())
                .map(review -> text(new MapEdits(review)
                        .withoutOutdatedCorrections(
                                sheets(upload.bytes(), upload, visit), sheets(newer, upload, visit))))
                .orElse(upload.map());
        database.update(tables -> {
            tables.uploads().replace(upload.id(), name, newer);
            tables.uploads().setMap(upload.id(), map);
        });
        visit.redirect(upload.address(Map.of()));
    }

    /** A file's cells without any corrections. */
    private List<Grid> sheets(byte[] file, Upload upload, Visit visit) {
        return engine.review(file, upload.options(), visit::isAbandoned)
                .map(Review::sheets)
                .orElse(List.of());
    }

    private static String text(ReadingMap map) {
        return map.entries().isEmpty() && map.corrections().isEmpty() ? "" : MapText.of(map);
    }

    private List<Message> problems(Upload upload, Visit visit) {
        try {
            MapFile.read(upload.map().getBytes(StandardCharsets.UTF_8), "");
        } catch (ProblemException e) {
            throw Refusal.invalid(MapView.words(e.messages().get(0)));
        }
        return review(upload, visit).mapProblems();
    }

    private Review review(Upload upload, Visit visit) {
        return engine.review(upload.bytes(), upload.optionsWithMap(), visit::isAbandoned)
                .orElseThrow(() -> Refusal.invalid("With these choices, the file has no cells to map."));
    }

    private static ReadingMap say(Review review, Fields form) {
        Address cells = address(form, "cells");
        MapEntry.Kind kind = form.text("as").isEmpty() ? null : form.choice("as", MapEntry.Kind.values());
        if (kind == MapEntry.Kind.NOTHING || kind == MapEntry.Kind.TABLE) {
            return new MapEdits(review).say(MapEntry.of(cells, kind), "");
        }
        List<String> path = List.of(form.text("under").split("\t", -1));
        List<String> items = form.text("items")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Typed.name(line, "An item"))
                .toList();
        MapEntry line = new MapEntry(
                cells,
                form.text("under").isEmpty() ? null : path.subList(1, path.size()),
                optionalName(form, "person", "A person"),
                items,
                kind,
                form.has("transposed"),
                Place.NONE);
        return new MapEdits(review).say(line, optionalName(form, "criterion", "A criterion"));
    }

    private static ReadingMap correct(Review review, Fields form) {
        Address cell = address(form, "cell");
        if (!cell.isOneCell()) {
            throw Refusal.invalid("Correct one cell at a time, such as D8.");
        } else if (!form.has("skip")
                && !form.has("restore")
                && form.text("text").isBlank()) {
            throw Refusal.invalid("Type what the cell should hold, or skip it.");
        }
        return new MapEdits(review)
                .correct(
                        cell,
                        form.has("restore")
                                ? null
                                : form.has("skip") ? "" : Typed.name(form.text("text"), "The correction"));
    }

    private static ReadingMap forget(Review review, Fields form) {
        List<String> lines = review.map().entries().stream().map(MapView::said).toList();
        // The line is named by its words, as another tab may have changed the positions.
        return form.has("all")
                ? ReadingMap.NONE
                : lines.contains(form.text("said"))
                        ? new MapEdits(review).forget(lines.indexOf(form.text("said")))
                        : review.map();
    }

    /** Cells on the sheet that is shown, unless they name another. */
    private static Address address(Fields form, String field) {
        Address typed = Address.parse(form.text(field).strip());
        if (typed == null) {
            throw Refusal.invalid("Select cells on the sheet, or type them, as in B3:D5.");
        }
        return typed.sheet().isEmpty() ? new Address(form.text("tab"), typed.ranges()) : typed;
    }

    private static String optionalName(Fields form, String field, String what) {
        return form.text(field).isBlank() ? "" : Typed.name(form.text(field), what);
    }
}
