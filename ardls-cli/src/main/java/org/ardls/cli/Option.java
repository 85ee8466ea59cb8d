package org.ardls.cli;

import java.util.List;
import java.util.Locale;

/** The options. {@link Command#options} picks them by ranges of this order. */
enum Option {
    METHOD(
            "NAME",
            "ardls (default), dls, or an operator: nrs, nrcs, amnc, ngmr, ev, svd, cosmax, pigm.",
            "ardls",
            "dls",
            "nrs",
            "nrcs",
            "amnc",
            "ngmr",
            "ev",
            "svd",
            "cosmax",
            "pigm"),
    ANCHOR(
            "NAME",
            "ev (default), another operator, dls, or weights such as 0.5,0.3,0.2.",
            "ev",
            "dls",
            "nrs",
            "nrcs",
            "amnc",
            "ngmr",
            "svd",
            "cosmax",
            "pigm"),
    LAMBDA(
            "RULE",
            "The anchor's pull: auto (default), paper, estimate, or a number from 0 up.",
            "auto",
            "paper",
            "estimate"),
    ALPHA("NUMBER", "The safety factor of the lambda rule (default 1.2)."),
    BASE_LAMBDA("NUMBER", "Lambda where no minima tie (default 1)."),
    OPTIMIZER("NAME", "newton (default), hipparchus, ojalgo or nlopt.", "newton", "hipparchus", "ojalgo", "nlopt"),
    RANDOM_INDEX(
            "NAME",
            "For CR: saaty-1980 (default), saaty-2005, donegan-dodd, alonso-lamata, or a number.",
            "saaty-1980",
            "saaty-2005",
            "donegan-dodd",
            "alonso-lamata"),
    GROUP(
            "RULE",
            "Pool people's judgements (default), or average their priorities (default for gluc/ahp files).",
            "judgements",
            "priorities"),
    MAX_CR("NUMBER", "Leave out, and name, the people whose CR is above this."),
    SYNTHESIS("MODE", "distributive (default) or ideal.", "distributive", "ideal"),
    REQUIRE_PROOF("", "Exit 1 unless every answer is proved unique."),
    PROOF_BUDGET("STEPS", "The work that one matrix's proofs may take (default 5e9, about ten seconds)."),
    PLUGINS("PATH", "A jar of plug-ins, or a folder of jars. May be repeated."),
    FORMAT("FORMAT", "text (default), json or csv.", "text", "json", "csv"),
    OUTPUT("FILE", "Write the result here, whole or not at all."),
    SHEET("NAME", "The sheet of a workbook."),
    RANGE("CELLS", "The cells of the matrix, such as B2:F6."),
    ENCODING("NAME", "The encoding of a text file, such as windows-1250."),
    SURVEY(
            "CODING",
            "How a survey's answers are coded: negative-left, positive-left or ratios.",
            "negative-left",
            "positive-left",
            "ratios"),
    TOLERANCE("NUMBER", "How far two optimizers may differ in a weight (default 1e-5)."),
    THREADS("COUNT", "Threads to solve on (default: all cores).");

    /** What its value is called in the help; empty for a switch. */
    final String label;

    final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is unmodifiable
    final List<String> suggestions;

    Option(String label, String help, String... suggestions) {
        this.label = label;
        this.help = help;
        this.suggestions = List.of(suggestions);
    }

    String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
