package org.ardls.io.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ardls.io.InputException;

/** The problems and notes met in reading one input, so that they can be told together. Not thread-safe. */
public final class Findings {
    private static final int MOST_PROBLEMS = 20;
    private static final int MOST_NOTES = 40;

    private final String source;
    private final List<String> problems = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private String caution = "";
    private int problemCount;
    private int notesLeftOut;

    /** Findings whose problems all begin with the name of this source, unless it is empty. */
    public Findings(String source) {
        this.source = source;
    }

    /** Empty findings on the same source, for a reading that may be thrown away. */
    public Findings trial() {
        Findings trial = new Findings(source);
        trial.caution = caution;
        return trial;
    }

    /** Takes over the findings of a trial. */
    public void adopt(Findings trial) {
        for (String problem : trial.problems) {
            if (problems.size() < MOST_PROBLEMS) {
                problems.add(problem);
            }
        }
        problemCount += trial.problemCount;
        notesLeftOut += trial.notesLeftOut;
        for (String note : trial.notes) {
            note(note);
        }
    }

    /** Records a problem. The place is empty for one of the whole input. */
    public void problem(String place, String message) {
        if (problemCount++ < MOST_PROBLEMS) {
            problems.add((source.isEmpty() ? "" : source + ": ") + (place.isEmpty() ? "" : place + ": ") + message);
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
    public InputException fatal(String place, String message) {
        if (problems.size() == MOST_PROBLEMS) {
            problems.remove(MOST_PROBLEMS - 1);
        }
        Findings last = trial();
        last.problem(place, message);
        adopt(last);
        return refusal();
    }

    /** The exception for the problems so far. */
    public InputException refusal() {
        List<String> told = problems();
        if (!caution.isEmpty()) {
            told.add(source + ": " + caution);
        }
        return new InputException(told);
    }

    /** The first problems, and how many more there are. */
    public List<String> problems() {
        List<String> told = new ArrayList<>(problems);
        if (problemCount > problems.size()) {
            told.add((source.isEmpty() ? "" : source + ": ") + "and " + (problemCount - problems.size()) + " more");
        }
        return told;
    }

    /** Records what was interpreted or ignored. */
    public void note(String note) {
        if (notes.size() < MOST_NOTES) {
            notes.add(note);
        } else if (!notes.contains(note)) {
            notesLeftOut++;
        }
    }

    /** Records a guess that could be the cause of any later problem, and so is told with the problems too. */
    public void caution(String note) {
        caution = note;
        note(note);
    }

    /** The first notes, and how many more there are. */
    public List<String> notes() {
        List<String> told = new ArrayList<>(notes);
        if (notesLeftOut > 0) {
            told.add("and " + notesLeftOut + " more notes");
        }
        return told;
    }
}
