package org.ardls.workbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The people of one decision, without those who are {@linkplain AsideTable set aside}. */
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
        return handle.select("SELECT * FROM person WHERE study = ? AND aside IS NULL ORDER BY number", study)
                .map((row, context) -> person(row))
                .list();
    }

    /** How many there are, with the owner. */
    public int count() {
        return handle.select("SELECT count(*) FROM person WHERE study = ? AND aside IS NULL", study)
                .mapTo(int.class)
                .one();
    }

    /** The person with this number; any other is refused. */
    public Person get(int number) {
        return handle.select("SELECT * FROM person WHERE study = ? AND number = ? AND aside IS NULL", study, number)
                .map((row, context) -> person(row))
                .findOne()
                .orElseThrow(() -> Refusal.absent("There is no such person in this decision."));
    }

    /**
     * Gives a link to each of these people, and adds those who are new. Someone from a file gets their first link so. The name
     * of someone who has or had a link is refused, as it may be a namesake's.
     */
    public List<Invitation> invite(List<String> names) {
        Map<String, Person> known = byName();
        List<Invitation> invitations = new ArrayList<>();
        for (String name : names) {
            Person person = known.get(Names.key(name));
            if (person != null && (person.hasLink() || person.isOwner())) {
                throw taken(name);
            } else if (person != null && wasRevoked(person)) {
                throw Refusal.conflict(
                        "The link of " + Names.quote(person.name()) + " was revoked, and their answers are still here."
                                + " If this is the same person, open their name under People and make a new link. If not, give another name.");
            }
            Invitation invitation = renewLink((person != null ? person : add(name)).number());
            known.put(Names.key(name), invitation.person());
            invitations.add(invitation);
        }
        return invitations;
    }

    /** Adds a visitor of the open link. A name that is taken is refused: it neither opens another's answers nor votes twice. */
    public Invitation admit(String name) {
        if (byName().containsKey(Names.key(name))) {
            throw new Refusal(409, Saying.of("join.taken", "name", name));
        }
        return renewLink(add(name).number());
    }

    /** The person of this name; the empty name is the owner's. */
    public Optional<Person> find(String name) {
        return name.isEmpty() ? Optional.of(get(Interview.OWNER)) : Optional.ofNullable(byName().get(Names.key(name)));
    }

    /** The same, who is added without a link if there is none. */
    public Person named(String name) {
        return find(name).orElseGet(() -> add(name));
    }

    /** The name, or if someone has it, the name with a number. */
    public String freeName(String name) {
        return Person.freeName(name, all().stream().map(Person::name).toList());
    }

    /** Gives someone a link in place of any earlier one. */
    public Invitation renewLink(int number) {
        if (number == Interview.OWNER) {
            throw Refusal.invalid("The owner answers under Judge, and needs no link.");
        }
        String secret = Secrets.create();
        setLink(get(number).number(), Secrets.hash(secret));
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
        handle.execute(
                "INSERT INTO person (study, number, name, vote) VALUES (?, ?, ?, ?)",
                study,
                person.number(),
                person.name(),
                person.vote());
    }

    int nextNumber() {
        return handle.select("SELECT max(number) + 1 FROM person WHERE study = ?", study)
                .mapTo(int.class)
                .one();
    }

    private Person add(String name) {
        Quota.PEOPLE.check(count());
        Person person = Person.named(nextNumber(), name);
        insert(person);
        return person;
    }

    private Map<String, Person> byName() {
        Map<String, Person> known = new HashMap<>();
        all().forEach(person -> known.put(Names.key(person.name()), person));
        return known;
    }

    private boolean wasRevoked(Person person) {
        return handle.select("SELECT revoked FROM person WHERE study = ? AND number = ?", study, person.number())
                .mapTo(boolean.class)
                .one();
    }

    /** It also ends the links of those who were merged into this person. */
    private void setLink(int number, @Nullable String hash) {
        handle.execute("UPDATE person SET link_hash = NULL, revoked = 1 WHERE study = ? AND other = ?", study, number);
        handle.execute(
                "UPDATE person SET link_hash = ?, revoked = ? WHERE study = ? AND number = ?",
                hash,
                hash == null,
                study,
                number);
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
