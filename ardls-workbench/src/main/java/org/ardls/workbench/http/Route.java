package org.ardls.workbench.http;

import java.util.function.Consumer;
import org.ardls.workbench.refusal.Quota;
import org.jspecify.annotations.Nullable;

/**
 * One method at one path, and who may use it.
 *
 * @param body the most that its request may hold
 * @param page the page that its form stands on, which is shown again with the reason when the form is refused
 */
public record Route(
        String method,
        String path,
        Access access,
        Quota body,
        Consumer<Visit> action,
        @Nullable Consumer<Visit> page) {
    /** Whose secret a route needs. */
    public enum Access {
        /** Nobody's: it is a file of the pages themselves. */
        ASSET,
        /** The one in the link that leads to it, which the route checks itself. */
        LINK,
        OWNER,
        /** A person's, and if the path names one, that person's. */
        PERSON
    }

    public static Route get(String path, Access access, Consumer<Visit> action) {
        return new Route("GET", path, access, Quota.ANSWER, action, null);
    }

    public static Route post(String path, Access access, Consumer<Visit> action) {
        return new Route("POST", path, access, access == Access.OWNER ? Quota.FORM : Quota.ANSWER, action, null);
    }

    public static Route put(String path, Access access, Consumer<Visit> action) {
        return new Route("PUT", path, access, Quota.ANSWER, action, null);
    }

    /** The same with room for a file. */
    public Route takingFile() {
        return new Route(method, path, access, Quota.UPLOAD, action, page);
    }

    /** The same for a form on this page. */
    public Route from(Consumer<Visit> formPage) {
        return new Route(method, path, access, body, action, formPage);
    }
}
