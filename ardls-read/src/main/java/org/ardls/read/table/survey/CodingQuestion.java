package org.ardls.read.table.survey;

import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.judgement.Entry;

/** Asks for a survey's coding, and shows what one of its answers would mean under each. */
final class CodingQuestion {
    private CodingQuestion() {}

    static Message of(Entry answer, String heading, PairField pair) {
        boolean negative = answer.value() < 0;
        boolean signed = Math.abs(answer.value()) >= 1;
        String times = " is " + (negative ? answer.text().substring(1) : answer.text()) + " times ";
        String leftWins = Names.quote(pair.left()) + times + Names.quote(pair.right());
        String rightWins = Names.quote(pair.right()) + times + Names.quote(pair.left());
        String refused = "it is refused";
        return Message.of("survey-coding", "this is a survey, and its answers can mean opposite things. The answer ")
                .part("value", answer.text())
                .say(" under ")
                .name("heading", heading)
                .say(" means: with ")
                .option("survey", "negative-left")
                .say(", " + (!signed ? refused : negative ? leftWins : rightWins) + "; with ")
                .option("survey", "positive-left")
                .say(", " + (!signed ? refused : negative ? rightWins : leftWins) + "; with ")
                .option("survey", "ratios")
                .say(", " + (negative ? refused : leftWins)
                        + ". For a row of buttons, give its left and right ends, as in ")
                .option("survey", "1..17")
                .say(". Give the one that the questionnaire used");
    }

    /** The refusal of whole numbers under "A or B?", taken for ratios. */
    static Message ofChoice(String heading) {
        return Message.of("survey-coding")
                .name("heading", heading)
                .say(" asks for one of a pair, so its whole numbers are the codes of choices and no ratios.")
                .say(" Export the answers as text or, if they are a row of buttons, give its ends, as in ")
                .option("survey", "1..9");
    }
}
