package org.ardls.workbench.http;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.Secrets;

/**
 * Carries out the forms of the pages. Each page gives its forms a ticket of its own. A form that comes again with the same
 * ticket and the same contents is not carried out again, and a refused form leads back to its page, with what was typed. So
 * reloading and going back are always safe. A request without a ticket is a program's, and gets the status of its refusal.
 */
final class Tickets {
    private static final Pattern OWN_ADDRESS = Pattern.compile("/[a-z][\\w/?&=%+.*-]*");

    private record Refused(Problem problem, Fields typed) {}

    private final Database database;
    private final Flash<Refused> refusals = new Flash<>();
    /** Cookies hold secrets, and so are not stored with the receipts. */
    private final Flash<List<String>> cookies = new Flash<>();

    private final Set<String> underWay = new HashSet<>();

    Tickets(Database database) {
        this.database = database;
    }

    void carryOut(Route route, Visit visit) {
        if (!visit.hasTicket()) {
            if (!visit.changesSomething()) {
                refusals.get(visit.query().text(Frame.REFUSED))
                        .ifPresent(refused -> visit.refuse(refused.problem(), refused.typed()));
            }
            route.action().accept(visit);
            return;
        }
        String ticket = visit.form().text(Frame.TICKET);
        begin(ticket);
        try {
            once(route, visit, ticket);
        } catch (Refusal | IllegalArgumentException refusal) {
            String page = visit.form().text("from");
            if (!OWN_ADDRESS.matcher(page).matches()) {
                throw refusal;
            }
            String key = Secrets.create();
            refusals.put(key, new Refused(Problem.of(refusal).orElseThrow(), visit.form()));
            visit.redirect(Frame.with(page, Frame.REFUSED, key));
        } finally {
            end(ticket);
        }
    }

    private void once(Route route, Visit visit, String ticket) {
        String hash = Secrets.hash(visit.path() + visit.sent().hash());
        Optional<String> earlier = database.read(tables -> tables.receipts().address(ticket, hash));
        if (earlier.isPresent()) {
            cookies.get(hash).ifPresent(visit.cookies()::setAgain);
            visit.redirect(earlier.get());
            return;
        }
        route.action().accept(visit);
        if (!visit.cookies().set().isEmpty()) {
            cookies.put(hash, visit.cookies().set());
        }
        try {
            visit.destination()
                    .ifPresent(address ->
                            database.update(tables -> tables.receipts().add(ticket, hash, address)));
        } catch (Refusal diskIsFull) {
            // The change itself is stored, so it must not be told as refused.
        }
    }

    /** A double click sends its second form while the first is still at work. */
    private synchronized void begin(String ticket) {
        try {
            while (!underWay.add(ticket)) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "The workbench is stopping.");
        }
    }

    private synchronized void end(String ticket) {
        underWay.remove(ticket);
        notifyAll();
    }
}
