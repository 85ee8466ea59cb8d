package org.ardls.workbench.language;

/** Words that are put into a language only once it is known who reads them. */
@FunctionalInterface
public interface Saying {
    String in(Language language);

    /** A sentence of the language files, with the names and the values of its placeholders in turn. */
    static Saying of(String key, Object... namesAndValues) {
        return language -> language.say(key, namesAndValues);
    }
}
