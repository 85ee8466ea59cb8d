package org.ardls.workbench.http;

import java.util.function.Consumer;
import org.ardls.workbench.refusal.Quota;

/**
 * One method at one path, and who may use it.
 *
 * @param body the most that its request may hold
 */
public record Route(String method, String path, Access access, Quota body, Consumer<Visit> action) {
    /** Whose secret a route needs. */
    public enum Access {
        /** Nobody's: it tells nothing of any decision. */
        ASSET,
        /** The one in the link that leads to it, which the route checks itself. */
        LINK,
        OWNER,
        /** A person's, and if the path names one, that person's. */
        PERSON
    }

    public static Route get(String path, Access access, Consumer<Visit> action) {
        return new Route("GET", path, access, Quota.ANSWER, action);
    }

    public static Route post(String path, Access access, Consumer<Visit> action) {
        return new Route("POST", path, access, access == Access.OWNER ? Quota.FORM : Quota.ANSWER, action);
    }

    public static Route put(String path, Access access, Consumer<Visit> action) {
        return new Route("PUT", path, access, Quota.ANSWER, action);
    }

    /** The same with room for a file. */
    public Route takingFile() {
        return new Route(method, path, access, Quota.UPLOAD, action);
    }
}
