package org.ardls.workbench.refusal;

import java.util.Optional;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.language.Saying;
import org.jspecify.annotations.Nullable;

/** A request that is not carried out, with its HTTP status and the reason in words for whoever sent it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient @Nullable Saying saying;

    /** A refusal with this HTTP status, and a reason in English alone. */
    public Refusal(int status, String reason) {
        super(reason);
        this.status = status;
        this.saying = null;
    }

    /** A refusal that an invited person can meet, and so reads in their language. */
    public Refusal(int status, Saying reason) {
        super(reason.in(Language.ENGLISH));
        this.status = status;
        this.saying = reason;
    }

    /** What was sent is understood, and cannot be used. */
    public static Refusal invalid(String reason) {
        return new Refusal(422, reason);
    }

    /** What was asked for does not exist. */
    public static Refusal absent(String reason) {
        return new Refusal(404, reason);
    }

    /** What was sent does not fit the present state. */
    public static Refusal conflict(String reason) {
        return new Refusal(409, reason);
    }

    /** The HTTP status. */
    public int status() {
        return status;
    }

    /** Why, in whole sentences. */
    public String reason() {
        return String.valueOf(getMessage());
    }

    /** The reason in any language, if it has been translated. */
    public Optional<Saying> saying() {
        return Optional.ofNullable(saying);
    }
}
