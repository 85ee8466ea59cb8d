package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.Decision;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Study;
import org.ardls.io.StudyReading;
import org.ardls.report.html.HtmlRenderer;
import org.ardls.report.section.LiveSections;
import org.ardls.workbench.contents.BlockLinking;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.BulkWrites;
import org.ardls.workbench.store.Database;

/** Shows a dropped file with what was found in it, asks what is open, and then makes it a decision. */
public final class UploadPage {
    private static final int MOST_LINES = 20;

    private final Database database;
    private final Engine engine;

    public UploadPage(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        return List.of(
                Route.get("/uploads/{upload}", Route.Access.OWNER, this::show),
                Route.post("/uploads/{upload}", Route.Access.OWNER, this::accept));
    }

    /** The sheet and the cells of a place. */
    public static String where(Place place) {
        String cells = place.cells()
                .orElse(place.line().isPresent() ? "line " + place.line().getAsInt() : "");
        String sheet = place.sheet().map(name -> "Sheet “" + name + "”").orElse("");
        String both = sheet.isEmpty() || cells.isEmpty() ? sheet + cells : sheet + ", " + cells;
        return both.isEmpty() ? "In the file" : both;
    }

    static List<String> firstFew(List<String> lines) {
        return lines.size() <= MOST_LINES
                ? lines
                : Stream.concat(
                                lines.stream().limit(MOST_LINES),
                                Stream.of("and " + (lines.size() - MOST_LINES) + " more"))
                        .toList();
    }

    private void show(Visit visit) {
        Upload upload = Upload.of(database, visit, visit.query());
        MapView editor = engine.review(upload.bytes(), upload.optionsWithMap(), visit::isAbandoned)
                .map(review -> new MapView(review, upload, visit.query()))
                .orElse(null);
        UploadView view;
        try {
            StudyReading reading = read(upload, visit);
            Study study = reading.study();
            String owner = owner(study, visit.query());
            String ranking = study.provenance().origins().isEmpty()
                    ? ""
                    : engine.preview(study, visit::isAbandoned)
                            .map(decision ->
                                    ranking(decision, study.provenance().isDraft()))
                            .orElse("");
            view = new UploadView(
                    upload.id(),
                    upload.name(),
                    upload.options(),
                    study,
                    reading.notes(),
                    editor == null ? links(study, owner) : List.of(),
                    owner,
                    editor,
                    ranking);
        } catch (IllegalArgumentException e) {
            view = new UploadView(
                    upload.id(),
                    upload.name(),
                    upload.options(),
                    null,
                    ProblemException.messagesOf(e),
                    List.of(),
                    "",
                    editor,
                    "");
        }
        visit.show("upload", Map.of("view", view));
    }

    /** While blocks are open, nothing is said of proof: it would be that of another study. */
    private static String ranking(Decision decision, boolean open) {
        return HtmlRenderer.fragment(
                open
                        ? LiveSections.bars(decision, '.', PageWords::percent)
                        : LiveSections.ranking(decision, "", false));
    }

    private StudyReading read(Upload upload, Visit visit) {
        return engine.read(upload.bytes(), upload.name(), upload.optionsWithMap(), true, visit::isAbandoned);
    }

    private String owner(Study study, Fields fields) {
        return fields.textOr("owner", database.read(tables -> tables.likelyOwner(study)));
    }

    private static List<OpenLink> links(Study study, String owner) {
        List<LooseBlock> blocks = study.provenance().looseBlocks();
        BlockLinking linking = new BlockLinking(study, owner);
        return IntStream.range(0, blocks.size())
                .mapToObj(k -> new OpenLink(k, blocks.get(k), linking.parents(k)))
                .toList();
    }

    private void accept(Visit visit) {
        Fields form = visit.form();
        Upload upload = Upload.of(database, visit, form);
        Study study;
        try {
            study = read(upload, visit).study();
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("The file cannot be read with these choices.");
        }
        List<BlockLinking.Verdict> verdicts = IntStream.range(
                        0, study.provenance().looseBlocks().size())
                .mapToObj(k -> new BlockLinking.Verdict(form.text("berth-" + k), form.text("person-" + k)))
                .toList();
        Contents settled = new BlockLinking(study, owner(study, form)).settle(verdicts);
        Item goal = settled.outline().goal();
        DecisionOutline named = new OutlineEditor(settled.outline())
                .reword(goal.id(), Typed.name(form.text("goal"), "The decision"), goal.description())
                .outline();
        int id = new BulkWrites(database).create(settled.under(named), study.provenance());
        database.update(tables -> tables.uploads().remove(upload.id()));
        visit.redirect(Addresses.study(id));
    }
}
