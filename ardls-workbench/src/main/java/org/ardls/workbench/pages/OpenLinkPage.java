package org.ardls.workbench.pages;

import io.nayuki.qrcodegen.QrCode;
import java.util.List;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Site;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/**
 * Makes the open link, and shows it with its QR code, for a room. The store has only its hash, so the browser that made it
 * keeps it in a cookie.
 */
public final class OpenLinkPage {
    private static final String COOKIE = "ardls-open-link";
    /** Scanners need a blank margin of four squares. */
    private static final int MARGIN = 4;

    private final Database database;

    /**
     * What the page shows.
     *
     * @param link empty unless this browser knows the one that works
     * @param reach who can open it
     */
    public record OpenLinkView(String link, Site.Reach reach) {
        public Drawing drawing() {
            QrCode code = QrCode.encodeText(link, QrCode.Ecc.MEDIUM);
            StringBuilder path = new StringBuilder();
            for (int y = 0; y < code.size; y++) {
                for (int x = 0; x < code.size; x++) {
                    if (code.getModule(x, y)) {
                        path.append("M" + (x + MARGIN) + " " + (y + MARGIN) + "h1v1h-1z");
                    }
                }
            }
            return new Drawing(code.size + 2 * MARGIN, path.toString());
        }
    }

    /** A QR code: its side with the margin, in squares, and its dark squares as an SVG path. */
    public record Drawing(int side, String squares) {}

    public OpenLinkPage(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        String path = "/studies/{study}/open-link";
        return List.of(
                Route.get(
                        path,
                        Route.Access.OWNER,
                        visit -> show(visit, visit.cookies().get(COOKIE))),
                Route.post(path, Route.Access.OWNER, this::change));
    }

    private void show(Visit visit, String secret) {
        StudyHead study = database.study(visit.id("study"));
        boolean works = database.read(tables -> tables.studies().withOpenLink(secret))
                .filter(found -> found.id() == study.id())
                .isPresent();
        visit.show("openLink", study, new OpenLinkView(works ? visit.link(Addresses.JOIN, secret) : "", visit.reach()));
    }

    private void change(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        String address = Addresses.study(study.id());
        if (visit.form().has("revoke")) {
            database.update(tables -> tables.studies().revokeOpenLink(study.id()));
            visit.redirect(address + "/people");
            return;
        } else if (visit.hasTicket() && study.hasOpenLink() && !visit.form().has("replace")) {
            throw Refusal.conflict("An open link was made meanwhile, and still works.");
        }
        String secret = database.write(tables -> tables.studies().renewOpenLink(study.id()));
        if (visit.hasTicket()) {
            visit.cookies().put(COOKIE, secret, address + "/open-link");
            visit.redirect(address + "/open-link");
        } else {
            show(visit, secret);
        }
    }
}
