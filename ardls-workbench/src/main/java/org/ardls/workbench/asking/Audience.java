package org.ardls.workbench.asking;

import java.util.Map;
import org.ardls.core.text.Names;

/**
 * Those who are given some parts of an outline: one person, a segment, or everyone who is given no others.
 *
 * @param person their number; else 0
 * @param attribute with the value, what a segment's people share; else empty
 */
public record Audience(int person, String attribute, String value) {
    public static final Audience OTHERS = new Audience(0, "", "");

    public static Audience of(int person) {
        return new Audience(person, "", "");
    }

    public static Audience segment(String attribute, String value) {
        return new Audience(0, attribute, value);
    }

    /** What stands for it in a form. No attribute or value holds a tab. */
    public String key() {
        return person + "\t" + attribute + "\t" + value;
    }

    /** Whether it is the segment of someone with these attributes, in any letter case. */
    public boolean isSegmentOf(Map<String, String> attributes) {
        return attributes.entrySet().stream()
                .anyMatch(own -> Names.key(own.getKey()).equals(Names.key(attribute))
                        && Names.key(own.getValue()).equals(Names.key(value)));
    }
}
