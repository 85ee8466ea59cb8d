package org.ardls.workbench.pages;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.io.StudyReading;
import org.ardls.workbench.contents.TableImport;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.PastedTable;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.UnitTable;

/** Takes a pasted or dropped table of alternatives, shows how it is read, and then fills the decision in. */
public final class TablePage {
    private static final String PASTED = "The pasted table";
    private static final List<String> OPTIONS = List.of("sheet", "decimal", "encoding", "must");

    private final Database database;
    private final Engine engine;

    /**
     * What the page shows.
     *
     * @param pasted the text, so that it can be mended; empty for a file
     * @param table empty if it was refused
     * @param messages the notes on a table that was read, or else its problems
     * @param replaced how many stored values it would change
     */
    public record TableView(
            String name,
            String pasted,
            Map<String, String> options,
            Optional<TableImport> table,
            List<String> messages,
            int replaced) {
        public List<ReaderField> fields() {
            return ReaderField.ALL.stream()
                    .filter(field -> pasted.isEmpty()
                            ? OPTIONS.contains(field.name())
                            : List.of("decimal", "must").contains(field.name()))
                    .toList();
        }

        /** What was read for the alternative in a row: one value, or one for each evaluator. */
        public String cell(TableImport.Column column, int row) {
            return column.values().values().stream()
                    .map(values -> values.number(row).isPresent()
                            ? Typed.text(values.number(row).getAsDouble())
                            : values.grade(row).orElse("–"))
                    .collect(Collectors.joining("; "));
        }
    }

    public TablePage(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        String path = "/studies/{study}/tables";
        return List.of(
                Route.post(path, owner, this::receive).takingFile(),
                Route.get(path + "/{upload}", owner, this::show),
                Route.post(path + "/{upload}", owner, this::accept));
    }

    /** The field that says whether more or less is better in a column. */
    public static String field(TableImport.Column column) {
        return "better-" + column.leaf().id();
    }

    /** Sends the browser on to this page, for a pasted table. */
    static void review(Database database, Visit visit, String text) {
        review(database, visit, PASTED, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void review(Database database, Visit visit, String name, byte[] bytes) {
        visit.redirect(Addresses.study(visit.id("study")) + "/tables/"
                + database.write(tables -> tables.uploads().add(name, bytes)));
    }

    private void receive(Visit visit) {
        Fields form = visit.form();
        DecisionOutline outline = database.study(visit.id("study")).outline();
        TableImport.requireCriteria(outline);
        if (form.has("column")) {
            Topic topic = outline.topic(form.integer("item")).orElseThrow(() -> Fields.malformed("item"));
            review(database, visit, PastedTable.ofColumn(form.text("column"), topic));
        } else if (form.has("rows")) {
            review(database, visit, form.text("rows"));
        } else {
            review(database, visit, visit.sent().fileName(), visit.sent().file());
        }
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        visit.show("table", study, read(visit, study, visit.query()));
    }

    private TableView read(Visit visit, StudyHead study, Fields fields) {
        Map<String, String> options = ReaderField.options(fields);
        options.keySet().retainAll(OPTIONS);
        String name = database.read(tables -> tables.uploads().name(visit.id("upload")));
        byte[] bytes = database.read(tables -> tables.uploads().bytes(visit.id("upload")));
        String pasted = name.equals(PASTED) ? new String(bytes, StandardCharsets.UTF_8) : "";
        try {
            StudyReading reading = engine.readTable(study.outline(), bytes, name, options, visit::isAbandoned);
            TableImport table = new TableImport(study.outline(), reading);
            List<String> clashes = database.read(tables -> clashes(table, tables.units(study.id())));
            if (!clashes.isEmpty()) {
                return new TableView(name, pasted, options, Optional.empty(), clashes, 0);
            }
            // The page shows each column's unit, and asks for its direction, itself.
            Stream<String> notes = reading.notes().stream()
                    .filter(note ->
                            !note.options().contains("lower") && !note.code().equals("unit"))
                    .map(ReaderField::spell);
            List<String> messages =
                    UploadPage.firstFew(Stream.concat(table.likelySlips(study.outline()).stream(), notes)
                            .toList());
            return new TableView(name, pasted, options, Optional.of(table), messages, replaced(study, table));
        } catch (IllegalArgumentException e) {
            return new TableView(name, pasted, options, Optional.empty(), spelled(ProblemException.messagesOf(e)), 0);
        }
    }

    private static List<String> clashes(TableImport table, UnitTable units) {
        return table.columns().stream()
                .filter(column -> !units.fits(column.leaf().id(), column.unit()))
                .map(column -> Names.quote(column.title()) + " is in "
                        + units.of(column.leaf().id()) + " here, and in " + column.unit()
                        + " in the table. Convert the table's values, or change the unit on that criterion's page.")
                .toList();
    }

    private int replaced(StudyHead study, TableImport table) {
        OutlineEditor editor = new OutlineEditor(study.outline());
        table.prepare(editor, column -> TableImport.Direction.HIGHER);
        return database.read(tables -> table.answers(editor.outline()).entrySet().stream()
                .mapToInt(given -> tables.people(study.id())
                        .find(given.getKey())
                        .map(person -> tables.aside(study.id())
                                .replaced(person.number(), given.getValue())
                                .size())
                        .orElse(0))
                .sum());
    }

    private void accept(Visit visit) {
        Fields form = visit.form();
        int id = visit.id("study");
        TableImport table = read(visit, database.study(visit.id("study")), form)
                .table()
                .orElseThrow(() -> Refusal.invalid("The table cannot be read with these choices."));
        OutlineChange.apply(
                database,
                visit,
                editor -> {
                    int added = table.newTo(editor.outline()).size();
                    table.prepare(editor, column -> form.choice(field(column), TableImport.Direction.values()));
                    return "Took values from a table"
                            + (added == 0 ? "." : ", and added " + PageWords.count(added, "alternative") + ".");
                },
                tables -> {
                    StudyHead study = tables.studies().get(id);
                    table.takenBy(study.outline())
                            .forEach(column ->
                                    tables.units(id).take(column.leaf().id(), column.unit()));
                    table.answers(study.outline()).forEach((name, answers) -> {
                        int person = tables.people(id).named(name).number();
                        tables.aside(id).makeRoom(person, answers);
                        tables.answer(study, person, answers);
                    });
                });
        visit.redirect(Addresses.study(id));
    }

    private static List<String> spelled(List<Message> messages) {
        return UploadPage.firstFew(messages.stream().map(ReaderField::spell).toList());
    }
}
