import org.jspecify.annotations.NullMarked;

/** The server of the workbench, its pages and its store. */
@NullMarked
module org.ardls.workbench {
    requires static org.jspecify;
}
