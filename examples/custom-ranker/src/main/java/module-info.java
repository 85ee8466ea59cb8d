/** An ARDLS ranker from outside the project. */
module org.example.borda {
    requires org.ardls.api;

    provides org.ardls.api.Ranker with
            org.example.borda.Borda;
}
