package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.study.Study;
import org.ardls.core.workbook.StudyLayout;

/** The sheet of a study workbook with a row for each person and a column for each attribute. It is never locked. */
final class PeopleSheet {
    private PeopleSheet() {}

    static void write(Book book, Study study, List<String> attributes) throws IOException {
        Sheet sheet = new Sheet(
                book,
                "People",
                IntStream.rangeClosed(0, attributes.size() + 1)
                        .map(column -> 22)
                        .toArray());
        sheet.title(StudyLayout.PEOPLE);
        sheet.line("Add a column for anything by which you want to compare people, such as their district.");
        sheet.heading(Stream.concat(Stream.of(StudyLayout.PERSON), attributes.stream())
                .toArray());
        Set<String> people = new LinkedHashSet<>(study.attributes().keySet());
        people.addAll(study.people());
        for (String person : people) {
            Map<String, String> own = study.attributes().getOrDefault(person, Map.of());
            sheet.line(Stream.concat(Stream.of(person), attributes.stream().map(name -> own.getOrDefault(name, "")))
                    .toArray());
        }
        sheet.finish();
    }
}
