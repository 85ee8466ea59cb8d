package org.ardls.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.jspecify.annotations.Nullable;

/** The problems and notes met in reading one input, so that they can be told together. Not thread-safe. */
public final class Diagnostics {
    private static final int MOST_PROBLEMS = 20;
    private static final int MOST_NOTES = 40;

    private final String source;
    private final Interruption interruption;
    private final List<Message> problems = new ArrayList<>();
    private final Set<Message> notes = new LinkedHashSet<>();
    private final Set<Message> units = new LinkedHashSet<>();
    private @Nullable Message caution;
    private int problemCount;
    private int notesLeftOut;

    /** Diagnostics whose problems all begin with the name of this source, unless it is empty. */
    public Diagnostics(String source) {
        this(source, new Interruption(null));
    }

    private Diagnostics(String source, Interruption interruption) {
        this.source = source;
        this.interruption = interruption;
    }

    /** The same for a reading that the options may cancel. */
    public static Diagnostics of(String source, ReadOptions options) {
        return new Diagnostics(source, new Interruption(options.cancellation()));
    }

    /** Empty diagnostics for another file of the same reading. */
    public Diagnostics forSource(String other) {
        return new Diagnostics(other, interruption);
    }

    public Interruption interruption() {
        return interruption;
    }

    /** Empty diagnostics for the same source, for a reading that may be thrown away. */
    public Diagnostics trial() {
        Diagnostics trial = forSource(source);
        trial.caution = caution;
        return trial;
    }

    /** Takes over the problems and notes of a trial, or of another source. */
    public void adopt(Diagnostics trial) {
        for (Message problem : trial.problems) {
            if (problems.size() < MOST_PROBLEMS) {
                problems.add(problem);
            }
        }
        problemCount += trial.problemCount;
        notesLeftOut += trial.notesLeftOut;
        units.addAll(trial.units);
        for (Message note : trial.notes) {
            note(note);
        }
    }

    /** Records a problem, at the place that it holds. */
    public void problem(Message problem) {
        if (problem.code().equals("more")) { // the count of those that another list of problems has left out
            problemCount += Integer.parseInt(problem.parts().getOrDefault("count", "1"));
        } else if (problemCount++ < MOST_PROBLEMS) {
            problems.add(inSource(problem));
        }
    }

    /** The number of problems so far. */
    public int problemCount() {
        return problemCount;
    }

    /** Whether further problems are only counted, so that no work need go into their words. */
    public boolean isFull() {
        return problemCount >= MOST_PROBLEMS;
    }

    /** Records a problem that ends the reading, and returns the exception to throw. */
    public ProblemException fatal(Message problem) {
        if (problems.size() == MOST_PROBLEMS) {
            problems.remove(MOST_PROBLEMS - 1);
        }
        problems.add(inSource(problem));
        problemCount++;
        return refusal();
    }

    /** Ends the reading if there is any problem so far. */
    public void requireNoProblem() {
        if (problemCount > 0) {
            throw refusal();
        }
    }

    /** The exception for the problems so far. */
    public ProblemException refusal() {
        List<Message> told = problems();
        if (caution != null) {
            told.add(inSource(caution));
        }
        return new ProblemException(told);
    }

    /** A refusal from any part of the reading, with this source's name where it has none. */
    public ProblemException named(ProblemException refusal) {
        return new ProblemException(
                refusal.messages().stream().map(this::inSource).toList());
    }

    /** The first problems, and how many more there are. */
    public List<Message> problems() {
        List<Message> told = new ArrayList<>(problems);
        if (problemCount > problems.size()) {
            told.add(inSource(Message.of("more", "and ")
                    .part("count", problemCount - problems.size())
                    .say(" more")));
        }
        return told;
    }

    /** Records what was interpreted or ignored. */
    public void note(Message note) {
        if (notes.size() < MOST_NOTES) {
            notes.add(note);
        } else if (!notes.contains(note)) {
            notesLeftOut++;
        }
    }

    /** Records the unit of a table's column. It matters only where more values are to follow, so it is no note. */
    public void unit(Message unit) {
        units.add(unit);
    }

    public List<Message> units() {
        return List.copyOf(units);
    }

    /** Notes that an option was given, and why it had no effect. */
    public void ignored(String option, String reason) {
        note(Message.of("option-ignored").option(option).say(" was ignored: " + reason));
    }

    /** Records a guess that could be the cause of any later problem, and so is told with the problems too. */
    public void caution(Message note) {
        caution = note;
        note(note);
    }

    /** The first notes, and how many more there are. */
    public List<Message> notes() {
        List<Message> told = new ArrayList<>(notes);
        if (notesLeftOut > 0) {
            told.add(Message.of("more", "and ").part("count", notesLeftOut).say(" more notes"));
        }
        return told;
    }

    private Message inSource(Message message) {
        return message.place().source().isPresent()
                ? message
                : message.at(message.place().withSource(source));
    }
}
