package org.ardls.read.form;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.read.Diagnostics;
import org.ardls.read.grid.Grid;

/** Reads the sheet of a study workbook that has a row for each person and a column for each attribute. */
final class WorkbookPeople {
    private WorkbookPeople() {}

    static void read(Grid sheet, Study.Builder study, Diagnostics diagnostics) {
        int header = 0;
        while (header <= sheet.bounds().bottom() && !sheet.text(header, 0).equals(StudyLayout.PERSON)) {
            header++;
        }
        if (header > sheet.bounds().bottom()) {
            diagnostics.problem(
                    Message.of("bad-value", "the row of headings, which begins with \"Person\", is gone; put it back")
                            .at(sheet.at(0)));
        }
        Set<List<String>> given = new HashSet<>();
        for (int row = header + 1; row <= sheet.bounds().bottom(); row++) {
            for (int column = 1; column < sheet.end(row); column++) {
                String person = sheet.text(row, 0);
                String name = sheet.text(header, column);
                String value = sheet.text(row, column);
                if (value.isEmpty()) {
                    continue;
                }
                if (person.isEmpty() || name.isEmpty()) {
                    diagnostics.problem(Message.of("no-name")
                            .name("value", value)
                            .say(" needs a person at the start of its row, and an attribute above its column")
                            .at(sheet.at(row, column)));
                } else if (!given.add(List.of(person, Names.key(name)))) {
                    diagnostics.problem(Message.of("repeated-name")
                            .name("name", name)
                            .say(" of ")
                            .name("person", person)
                            .say(" is given twice; remove one")
                            .at(sheet.at(row, column)));
                } else {
                    study.attribute(person, name, value);
                }
            }
        }
    }
}
