package org.ardls.workbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The people of one decision. */
public final class PersonTable {
    private static final double GREATEST_VOTE = 1e6;

    /** A person, and the secret of their new link, which is not kept. */
    public record Invitation(Person person, String secret) {}

    private final Handle handle;
    private final int study;

    PersonTable(Handle handle, int study) {
        this.handle = handle;
        this.study = study;
    }

    /** Everyone, the owner first. */
    public List<Person> all() {
        return handle.select("SELECT * FROM person WHERE study = ? ORDER BY number", study)
                .map((row, context) -> person(row))
                .list();
    }

    /** How many there are, with the owner. */
    public int count() {
        return handle.select("SELECT count(*) FROM person WHERE study = ?", study)
                .mapTo(int.class)
                .one();
    }

    /** The person with this number; any other is refused. */
    public Person get(int number) {
        return handle.select("SELECT * FROM person WHERE study = ? AND number = ?", study, number)
                .map((row, context) -> person(row))
                .findOne()
                .orElseThrow(() -> Refusal.absent("There is no such person in this decision."));
    }

    /** Gives a link to each of these people, and adds those who are new. Someone who has a link already is refused. */
    public List<Invitation> invite(List<String> names) {
        List<Person> people = all();
        Map<String, Person> known = new HashMap<>();
        people.forEach(person -> known.put(Names.key(person.name()), person));
        int count = people.size();
        List<Invitation> invitations = new ArrayList<>();
        for (String name : names) {
            Person person = known.get(Names.key(name));
            if (person == null) {
                person = Person.named(count++, name);
                insert(person);
            } else if (person.hasLink() || person.isOwner()) {
                throw taken(name);
            }
            Invitation invitation = renewLink(person.number());
            known.put(Names.key(name), invitation.person());
            invitations.add(invitation);
        }
        return invitations;
    }

    /** Adds a visitor of the open link. They are always someone new, whatever name they give. */
    public Invitation admit(String name) {
        List<String> taken = all().stream().map(Person::name).toList();
        insert(Person.named(taken.size(), Person.freeName(name, taken)));
        return renewLink(taken.size());
    }

    /** Gives someone a link in place of any earlier one. */
    public Invitation renewLink(int number) {
        if (number == Interview.OWNER) {
            throw Refusal.invalid("The owner answers under Judge, and needs no link.");
        }
        String secret = Secrets.create();
        setLink(number, Secrets.hash(secret));
        return new Invitation(get(number), secret);
    }

    /** Ends someone's link. Their answers stay. */
    public void revokeLink(int number) {
        setLink(get(number).number(), null);
    }

    /** Sets someone's name and say. */
    public void change(int number, String name, double vote, boolean leftOut) {
        boolean renamed = !get(number).name().equals(name);
        if (renamed
                && all().stream()
                        .anyMatch(other -> other.number() != number
                                && Names.key(other.name()).equals(Names.key(name)))) {
            throw taken(name);
        } else if (!(vote >= 0 && vote <= GREATEST_VOTE)) {
            throw Refusal.invalid("A vote must be from 0 to 1000000.");
        }
        handle.execute(
                "UPDATE person SET name = ?, vote = ?, left_out = ? WHERE study = ? AND number = ?",
                name,
                vote,
                leftOut,
                study,
                number);
        new StudyTable(handle).touch(study);
    }

    void insert(Person person) {
        Quota.PEOPLE.check(person.number());
        handle.execute(
                "INSERT INTO person (study, number, name, vote) VALUES (?, ?, ?, ?)",
                study,
                person.number(),
                person.name(),
                person.vote());
    }

    private void setLink(int number, @Nullable String hash) {
        handle.execute("UPDATE person SET link_hash = ? WHERE study = ? AND number = ?", hash, study, number);
        new StudyTable(handle).touch(study);
    }

    private static Refusal taken(String name) {
        return Refusal.conflict(
                "There is already someone called " + Names.quote(name) + ". Give each person a name of their own.");
    }

    private static Person person(ResultSet row) throws SQLException {
        return new Person(
                row.getInt("number"),
                row.getString("name"),
                row.getDouble("vote"),
                row.getBoolean("left_out"),
                row.getString("link_hash") != null);
    }
}
