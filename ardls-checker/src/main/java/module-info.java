import org.jspecify.annotations.NullMarked;

/** Checks a certificate in exact arithmetic, and depends on no other module of ours. */
@NullMarked
module org.ardls.checker {
    requires static org.jspecify;
    requires tools.jackson.core;

    exports org.ardls.checker;
}
