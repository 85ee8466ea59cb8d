import org.jspecify.annotations.NullMarked;

/** The eight prioritization operators of the ARDLS paper. */
@NullMarked
module org.ardls.operators {
    requires org.ardls.api;
}
