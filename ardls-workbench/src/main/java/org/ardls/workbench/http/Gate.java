package org.ardls.workbench.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.Doorway;
import org.ardls.workbench.store.Secrets;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.StudyTable;

/**
 * Decides who sends a request, and whether they may. A program shows its secret in a header. A browser is given it in a
 * cookie when it opens a link, so that the secret is in no later address. Thread-safe.
 */
public final class Gate {
    /** The cookie of a person's secret. Its path is theirs alone, so one browser can hold several people's. */
    public static final String PERSON_COOKIE = "ardls-person";

    private static final String BEARER = "Bearer ";

    private final Database database;
    private final Site site;
    private final Doorway doorway;
    private final String ownerSecret;
    private final byte[] ownerHash;
    private final RateLimit owner = new RateLimit(5_000, 500, System::nanoTime);
    private final RateLimit people = new RateLimit(600, 100, System::nanoTime);
    private final RateLimit openLinks = new RateLimit(1_000, 10, System::nanoTime);
    private final RateLimit strangers = new RateLimit(60, 1, System::nanoTime);

    public Gate(Database database, Site site, Doorway doorway, String ownerSecret) {
        this.doorway = doorway;
        this.ownerSecret = ownerSecret;
        this.database = database;
        this.site = site;
        this.ownerHash = hash(ownerSecret);
    }

    /** Lets the browser in as the owner, if it has the owner's secret or a key in its address, or has had one. */
    public void signInOwner(Visit visit) {
        String secret = visit.query().has("key") && doorway.takes(visit.query().text("key"))
                ? ownerSecret
                : visit.query().textOr("token", secret(visit, Route.Access.OWNER));
        requireOwner(visit, secret);
        visit.cookies().put(ownerCookie(visit), secret, "/");
    }

    /** The person who has this secret; any other secret is refused. */
    public StudyTable.Bearer person(Visit visit, String secret) {
        Optional<StudyTable.Bearer> bearer =
                database.read(tables -> tables.studies().bearer(secret));
        if (bearer.isEmpty()) {
            throw isOwner(secret)
                    ? new Refusal(403, "This address is for the people who are asked, each with their own link.")
                    : unknown(visit, Saying.of("refusal.link"));
        }
        people.take(bearer.get().study() + "/" + bearer.get().link());
        visit.languageChoice().offer(bearer.get().language());
        return bearer.get();
    }

    /** The decision whose open link has this secret; any other secret is refused. */
    public StudyHead openLink(Visit visit, String secret) {
        StudyHead study = database.read(tables -> tables.studies().withOpenLink(secret))
                .orElseThrow(() -> unknown(visit, Saying.of("refusal.openLink")));
        openLinks.take(Integer.toString(study.id()));
        visit.languageChoice().offer(study.language());
        return study;
    }

    /** Refuses a request that was not meant for this site, or that a page of another site has sent. */
    void checkSource(Visit visit) {
        String host = visit.header("Host");
        String origin = visit.header("Origin");
        if (!site.acceptsHost(host)) {
            throw new Refusal(
                    403,
                    "The workbench does not answer under this host name. If the name is right, give it as the public URL when you start the workbench.");
        }

        if (origin.isEmpty() ? visit.changesSomething() && visit.isFromBrowser() : !site.acceptsOrigin(origin, host)) {
            throw new Refusal(403, "This request did not come from a page of the workbench, so nothing was done.");
        }
    }

    /** Refuses whoever may not use a route. */
    void admit(Visit visit, Route.Access access) {
        if (access == Route.Access.OWNER) {
            requireOwner(visit, secret(visit, access));
        } else if (access == Route.Access.PERSON) {
            StudyTable.Bearer bearer = person(visit, secret(visit, access));
            if (!visit.isForApi() && (bearer.study() != visit.id("study") || bearer.link() != visit.id("person"))) {
                throw new Refusal(403, Saying.of("refusal.others"));
            }
            visit.admit(bearer);
        }
    }

    /** The secret that a request shows. The API takes none from a cookie, which a browser sends without being asked. */
    public static String secret(Visit visit, Route.Access access) {
        String header = visit.header("Authorization");
        if (header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return header.substring(BEARER.length()).strip();
        }
        return visit.isForApi()
                ? ""
                : visit.cookies().get(access == Route.Access.OWNER ? ownerCookie(visit) : PERSON_COOKIE);
    }

    private void requireOwner(Visit visit, String secret) {
        if (isOwner(secret)) {
            owner.take("");
        } else if (database.read(tables -> tables.studies().bearer(secret)).isPresent()) {
            strangers.take(visit.sender());
            throw new Refusal(403, "Only the owner of the workbench can do this.");
        } else {
            throw unknown(
                    visit,
                    language ->
                            "This needs the owner's link, which the workbench prints anew each time it starts. With \u201CStart ARDLS\u201D, a second double-click lets you in again. If you were invited to answer, open the link in your invitation.");
        }
    }

    /** Only requests without a good secret count against an address, as behind a proxy everyone shares one. */
    private Refusal unknown(Visit visit, Saying reason) {
        strangers.take(visit.sender());
        return new Refusal(401, reason);
    }

    private boolean isOwner(String secret) {
        return MessageDigest.isEqual(ownerHash, hash(secret));
    }

    /** Browsers share cookies between the ports of a host, so each workbench names its own. */
    private static String ownerCookie(Visit visit) {
        return "ardls-owner-" + visit.localPort();
    }

    private static byte[] hash(String secret) {
        return Secrets.hash(secret).getBytes(StandardCharsets.US_ASCII);
    }
}
