import org.jspecify.annotations.NullMarked;

/** Five methods that rank a table of alternatives under given weights. */
@NullMarked
module org.ardls.rankers {
    requires org.ardls.api;

    provides org.ardls.api.Ranker with
            org.ardls.rankers.Saw,
            org.ardls.rankers.Wpm,
            org.ardls.rankers.Topsis,
            org.ardls.rankers.Vikor,
            org.ardls.rankers.Promethee;
}
