/** An ARDLS operator from outside the project. */
module org.example.median {
    requires org.ardls.api;

    provides org.ardls.api.PrioritizationOperator with
            org.example.median.ColumnMedians;
}
