package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.Tables;

/** One question on a screen, for the owner or for someone who is asked. */
public final class QuestionView {
    private static final String SKIP = "skip";

    private final Interview interview;
    private final Prompt prompt;
    private final Topic topic;
    private final String address;

    /**
     * A button that gives an answer.
     *
     * @param value what the form sends for it
     * @param chosen whether it is the answer that this person gave before
     */
    public record Choice(String value, String label, boolean chosen) {}

    QuestionView(Interview interview, Prompt prompt, String address) {
        this.interview = interview;
        this.prompt = prompt;
        this.topic = interview.on(prompt).orElseThrow().topic();
        this.address = address;
    }

    /** The question that an address or a refused form names, if it is still one of this person's. */
    static Optional<Prompt> named(Visit visit, Interview interview) {
        return Prompt.parse(visit.typed().textOr("q", visit.query().text("q")))
                .filter(prompt -> interview.on(prompt).isPresent());
    }

    /** Stores the answer of a question's form. Skipping a question that has an answer leaves the answer. */
    static void save(Fields form, Tables tables, StudyHead study, int person) {
        Prompt prompt = Prompt.parse(form.text("q")).orElseThrow(() -> Fields.malformed("q"));
        if (!form.has(SKIP)) {
            tables.answer(study, person, Map.of(prompt, Typed.number(form.text("value"), "Your answer")));
        } else if (!tables.interview(study, person).history().containsKey(prompt)) {
            tables.answer(study, person, Map.of(prompt, Interview.SKIPPED));
        }
    }

    public Interview interview() {
        return interview;
    }

    public Prompt prompt() {
        return prompt;
    }

    public Topic topic() {
        return topic;
    }

    /** Where its form goes. */
    public String address() {
        return address;
    }

    /** The address of the question before it; empty for the first. */
    public String back() {
        return interview
                .before(prompt)
                .map(earlier -> address + "?q=" + earlier.key())
                .orElse("");
    }

    /** The items that it is about, the left one first. */
    public List<Item> items() {
        return prompt.isPair() ? interview.sides(topic, prompt) : List.of(topic.item(prompt.first()));
    }

    /** The question in words. */
    public String words() {
        String subject = "“" + topic.node().name() + "”";
        if (prompt.isPair()) {
            return (topic.weighsCriteria() ? "Which matters more for " : "Which is better for ") + subject + "?";
        }
        String item = items().get(0).name();
        return prompt.form() == Prompt.Form.GRADE
                ? "How does " + item + " rate for " + subject + "?"
                : "What is the value of " + item + " for " + subject + "?";
    }

    /** The items and the question, which is what a screen reader says first of a new page. */
    public String title() {
        return prompt.isPair() ? items().get(0).name() + " or " + items().get(1).name() + ": " + words() : words();
    }

    /** The buttons for one item of a pair: the four plain strengths, or the four between them. The weakest is last, next to "equal". */
    public List<Choice> strengths(Item item, boolean between) {
        return IntStream.of(9, 7, 5, 3)
                .map(strength -> between ? strength - 1 : strength)
                .mapToObj(strength -> choice(
                        prompt.answerFor(item, strength), PageWords.capitalised(PageWords.strength(strength, topic))))
                .toList();
    }

    public Choice equal() {
        return choice(1, "About equal");
    }

    public List<Choice> grades() {
        return topic.weighing().gradeIds().stream()
                .map(id -> choice(id, topic.grade(id)))
                .toList();
    }

    /** Whether this person has answered it before. */
    public boolean isAnswered() {
        return !Double.isNaN(earlier());
    }

    /** That answer in a sentence. */
    public String earlierWords() {
        return PageWords.answer(topic, prompt, earlier());
    }

    /** That answer as it is typed; empty if there is none. */
    public String earlierText() {
        return isAnswered() ? Typed.text(earlier()) : "";
    }

    /** Whether that answer is one of the strengths between the plain ones. */
    public boolean isAnsweredBetween() {
        return earlier() % 2 == 0;
    }

    private double earlier() {
        return interview.history().getOrDefault(prompt, Interview.SKIPPED);
    }

    private Choice choice(double answer, String label) {
        return new Choice(Typed.text(answer), label, answer == earlier());
    }
}
