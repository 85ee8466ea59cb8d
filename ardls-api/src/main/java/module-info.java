import org.jspecify.annotations.NullMarked;

/** The three plug-in interfaces of ARDLS and the values they exchange. */
@NullMarked
@SuppressWarnings("module") // the modules that share the internal package are compiled after this one
module org.ardls.api {
    requires static transitive org.jspecify;

    exports org.ardls.api;
    exports org.ardls.api.internal to
            org.ardls.core,
            org.ardls.operators;
}
