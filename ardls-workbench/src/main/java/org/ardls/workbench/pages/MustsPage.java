package org.ardls.workbench.pages;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Must;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.StudyExport;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.Terms;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The musts of a decision, the facts that they test, and who fails them. */
public final class MustsPage {
    private final Database database;

    /**
     * What the page shows.
     *
     * @param problems why the musts cannot be tested yet
     */
    public record MustsView(
            DecisionOutline outline, List<Disqualified> disqualified, List<String> problems, List<String> warnings) {
        /** The musts as the text of the form. */
        public String text() {
            return outline.terms().musts().stream().map(Must::toString).collect(Collectors.joining("\n"));
        }

        /** Whether an alternative qualifies, in words; empty until all can be tested. */
        public String standing(Item alternative) {
            return !problems.isEmpty()
                    ? ""
                    : disqualified.stream()
                            .filter(removed -> removed.name().equals(alternative.name()))
                            .map(removed -> "Disqualified: " + removed.reason())
                            .findFirst()
                            .orElse("Qualifies");
        }
    }

    public MustsPage(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        return List.of(
                Route.get("/studies/{study}/musts", owner, this::show),
                Route.post("/studies/{study}/musts", owner, this::setMusts),
                Route.post("/studies/{study}/facts", owner, this::setFacts));
    }

    /** The field for an alternative's fact in the column at this position. */
    public static String field(Item alternative, int column) {
        return "fact-" + alternative.id() + "-" + column;
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        Contents contents = database.read(tables -> tables.contents(study));
        MustsView view;
        try {
            boolean testable = !study.outline().terms().musts().isEmpty()
                    && !study.outline().alternatives().isEmpty();
            Optional<Study> tested = testable ? Optional.of(StudyExport.counted(contents)) : Optional.empty();
            view = new MustsView(
                    study.outline(),
                    tested.map(own -> own.qualified().screening().disqualified())
                            .orElse(List.of()),
                    List.of(),
                    tested.stream()
                            .flatMap(own -> own.mustWarnings().stream())
                            .map(ReaderField::spell)
                            .toList());
        } catch (ProblemException e) {
            view = new MustsView(
                    study.outline(),
                    List.of(),
                    UploadPage.firstFew(
                            e.messages().stream().map(MustsPage::words).toList()),
                    List.of());
        }
        visit.show("musts", study, view);
    }

    /** A column that is still empty is no unknown name here, as the page has fields for it. */
    private static String words(Message problem) {
        return problem.code().equals("bad-must") && problem.parts().containsKey("name")
                ? "Fill in " + Names.quote(problem.parts().getOrDefault("name", ""))
                        + " below, or correct the must if it means a criterion."
                : ReaderField.spell(problem) + ".";
    }

    private void setMusts(Visit visit) {
        List<Must> musts;
        try {
            musts = Arrays.stream(visit.form().text("musts").split("[;\\n]", -1))
                    .filter(line -> !line.isBlank())
                    .map(line -> Must.parse(Typed.name(line, "A must")))
                    .toList();
        } catch (ProblemException e) {
            throw Refusal.invalid(e.getMessage() + ".");
        }
        change(
                visit,
                musts.isEmpty() ? "Removed the musts." : "Changed the musts.",
                outline -> outline.terms().withMusts(musts));
    }

    private void setFacts(Visit visit) {
        change(visit, "Changed what the musts test.", outline -> {
            List<String> columns = outline.factColumns();
            Map<Integer, Map<String, String>> facts = new HashMap<>();
            for (Item alternative : outline.alternatives()) {
                Map<String, String> own = new HashMap<>();
                IntStream.range(0, columns.size())
                        .filter(column -> visit.form().has(field(alternative, column)))
                        .forEach(column -> own.put(
                                columns.get(column),
                                Names.tidy(Typed.description(visit.form().text(field(alternative, column))))));
                facts.put(alternative.id(), own);
            }
            return outline.terms().withFacts(facts);
        });
    }

    private void change(Visit visit, String words, Function<DecisionOutline, Terms> terms) {
        OutlineChange.apply(database, visit, editor -> {
            editor.terms(terms.apply(editor.outline()));
            return words;
        });
        visit.redirect(Addresses.study(visit.id("study")) + "/musts");
    }
}
