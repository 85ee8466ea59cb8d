package org.ardls.workbench.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The people and answers of one decision that the owner has set aside. They do not count, and each can be restored by the number that setting it aside gives. */
public final class AsideTable {
    /** Why something is set aside. */
    public enum Cause {
        /** A person was removed, with their answers. */
        REMOVED,
        /** A person was found to be another, who got copies of their answers. */
        MERGED,
        /** Answers were taken from a person, who is still there. They wait under a number of their own. */
        CLEARED
    }

    /**
     * One thing that can be restored.
     *
     * @param other the number of the person that it was merged into or taken from; else 0
     */
    public record Aside(int number, String name, Cause cause, int other, String otherName, int answers) {}

    private final Handle handle;
    private final int study;
    private final PersonTable people;
    private final AnswerTable answers;

    AsideTable(Handle handle, int study) {
        this.handle = handle;
        this.study = study;
        this.people = new PersonTable(handle, study);
        this.answers = new AnswerTable(handle, study);
    }

    public List<Aside> all() {
        return handle.select("""
                SELECT own.number, own.name, own.aside, own.other, coalesce(other.name, ''),
                    (SELECT count(value) FROM answer WHERE answer.study = own.study AND answer.person = own.number)
                FROM person own LEFT JOIN person other ON other.study = own.study AND other.number = own.other
                WHERE own.study = ? AND own.aside NOT NULL ORDER BY own.number
                """, study)
                .map((row, context) -> new Aside(
                        row.getInt(1),
                        row.getString(2),
                        Cause.valueOf(row.getString(3)),
                        row.getInt(4),
                        row.getString(5),
                        row.getInt(6)))
                .list();
    }

    /** Removes someone. Their link works again if they are restored. */
    public int remove(int number) {
        mark(guest(number).number(), Cause.REMOVED, null);
        return number;
    }

    /** Makes two people one. Where both have answered, the answer of the one who stays counts. */
    public int merge(int number, int into) {
        Person leaving = guest(number);
        if (people.get(into).number() == number) {
            throw Refusal.invalid("Pick another person to merge with.");
        } else if (all().stream().anyMatch(aside -> aside.cause() == Cause.MERGED && aside.other() == number)) {
            throw Refusal.conflict(
                    "Someone was merged into " + Names.quote(leaving.name()) + " before. Merge the other way round.");
        }
        Map<Prompt, Double> copies = new LinkedHashMap<>(answers.of(number));
        answers.of(into).forEach((prompt, answer) -> {
            if (!answer.isNaN()) {
                copies.remove(prompt);
                copies.remove(prompt.twin());
            }
        });
        answers.put(into, copies, number);
        mark(number, Cause.MERGED, into);
        return number;
    }

    /** Takes all of a person's answers away, so that they begin anew. */
    public int clear(int number) {
        Map<Prompt, Double> given = answers.of(people.get(number).number());
        if (given.isEmpty()) {
            throw Refusal.conflict("There is no answer to clear.");
        }
        return take(number, given.keySet());
    }

    /** Takes those of a person's answers away that others are about to replace. */
    public void makeRoom(int number, Map<Prompt, Double> incoming) {
        Map<Prompt, Double> replaced = replaced(number, incoming);
        if (!replaced.isEmpty()) {
            take(number, replaced.keySet());
        }
    }

    /** The stored answers of a person that these would change. */
    public Map<Prompt, Double> replaced(int number, Map<Prompt, Double> incoming) {
        Map<Prompt, Double> replaced = new LinkedHashMap<>(answers.of(number));
        replaced.entrySet().removeIf(stored -> {
            Double next = incoming.getOrDefault(
                    stored.getKey(), incoming.get(stored.getKey().twin()));
            return next == null || stored.getValue().isNaN() || next.equals(stored.getValue());
        });
        return replaced;
    }

    /** Undoes a removal or a merge, or puts cleared answers back. The answers that those replace are set aside in turn. */
    public void restore(int number) {
        Aside aside = all().stream()
                .filter(one -> one.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.conflict("That has been restored already."));
        if (aside.cause() != Cause.CLEARED) {
            Quota.PEOPLE.check(people.count());
            answers.removeCopies(number);
            handle.execute(
                    "UPDATE person SET name = ? WHERE study = ? AND number = ?",
                    people.freeName(aside.name()),
                    study,
                    number);
            mark(number, null, null);
            return;
        } else if (all().stream().anyMatch(one -> one.number() == aside.other())) {
            throw Refusal.conflict("Restore " + Names.quote(aside.otherName()) + " first.");
        }
        Set<Prompt> waiting = answered(number);
        Set<Prompt> displaced = answered(aside.other());
        displaced.removeIf(prompt -> !waiting.contains(prompt) && !waiting.contains(prompt.twin()));
        if (!displaced.isEmpty()) {
            take(aside.other(), displaced);
        }
        answers.clear(aside.other(), waiting); // those that were skipped since
        answers.move(number, aside.other(), waiting);
        answers.clear(number, answers.of(number).keySet());
        handle.execute("DELETE FROM person WHERE study = ? AND number = ?", study, number);
    }

    /** The questions that a person has answered, and not skipped. */
    private Set<Prompt> answered(int number) {
        Map<Prompt, Double> given = new HashMap<>(answers.of(number));
        given.values().removeIf(answer -> answer.isNaN());
        return given.keySet();
    }

    private int take(int number, Set<Prompt> prompts) {
        Person holder = Person.named(people.nextNumber(), people.get(number).name());
        people.insert(holder);
        mark(holder.number(), Cause.CLEARED, number);
        answers.move(number, holder.number(), prompts);
        return holder.number();
    }

    private Person guest(int number) {
        Person person = people.get(number);
        if (person.isOwner()) {
            throw Refusal.invalid("The owner stays. You can leave yourself out, or clear your answers.");
        }
        return person;
    }

    private void mark(int number, @Nullable Cause cause, @Nullable Integer other) {
        handle.execute(
                "UPDATE person SET aside = ?, other = ? WHERE study = ? AND number = ?",
                cause == null ? null : cause.name(),
                other,
                study,
                number);
        new StudyTable(handle).touch(study);
    }
}
