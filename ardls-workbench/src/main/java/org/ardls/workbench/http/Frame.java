package org.ardls.workbench.http;

import org.ardls.workbench.language.Language;

/**
 * What every page has around its content.
 *
 * @param problem why the form that was just sent was refused; else empty
 * @param typed what that form held, so that nothing has to be typed again
 * @param ticket what the page's forms carry, so that each is carried out once
 * @param here the page's own path and query
 */
public record Frame(String problem, Fields typed, Language language, String ticket, String here) {
    static final String TICKET = "once";
    static final String REFUSED = "refused";
    static final String LANGUAGE = "lang";

    /** A sentence in the page's language, as {@link Language#say} gives it. */
    public String say(String key, Object... namesAndValues) {
        return language.say(key, namesAndValues);
    }

    /** The address of this page in another language. */
    public String in(Language other) {
        return with(here, LANGUAGE, other.tag());
    }

    /** Whether a box is ticked: as it was sent in a refused form, and else as it is stored. */
    public boolean ticked(String name, boolean stored) {
        return typed.has(Fields.WAS + name) ? typed.tickedOr(name, stored) : stored;
    }

    static String with(String address, String name, String value) {
        return address + (address.contains("?") ? "&" : "?") + name + "=" + value;
    }
}
