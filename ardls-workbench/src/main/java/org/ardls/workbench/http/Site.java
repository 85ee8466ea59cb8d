package org.ardls.workbench.http;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.jspecify.annotations.Nullable;

/** The names under which the workbench may be reached. A request under any other is another site's doing. Immutable. */
public final class Site {
    private static final Pattern AUTHORITY = Pattern.compile("(?<host>\\[[0-9a-f:.]++]|[a-z0-9._-]++)(?::\\d{1,5})?");
    /** An address in digits cannot be pointed at another machine, as a name can by whoever owns it. */
    private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}|\\[.*]");

    private final String host;
    private final boolean loopback;

    /** Whether it listens on all of the machine's addresses, as with 0.0.0.0. */
    private final boolean everywhere;

    private final @Nullable URI publicUrl;

    /** Who can open a link. */
    public enum Reach {
        THIS_MACHINE,
        /** Others could, but this machine is on no network. */
        NO_NETWORK,
        LOCAL_NETWORK,
        /** Whoever can reach the public URL. */
        PUBLIC
    }

    /**
     * A site that listens on a host.
     *
     * @param publicUrl what people's links begin with; empty for the address that the owner uses
     * @throws IllegalArgumentException if the host is unknown, or the URL is more than a scheme, a host and a port
     */
    public Site(String host, String publicUrl) {
        this.host = host.toLowerCase(Locale.ROOT);
        try {
            InetAddress address = InetAddress.getByName(host);
            this.loopback = address.isLoopbackAddress();
            this.everywhere = address.isAnyLocalAddress();
        } catch (UnknownHostException e) {
            throw wrong("host", host, "an address or a name of this machine");
        }
        this.publicUrl = publicUrl.isEmpty() ? null : origin(publicUrl);
    }

    /** The scheme, host and port at which it listens. */
    public String address(int port) {
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + port;
    }

    /** Whether others can reach it, and their secrets may cross the network in the clear. */
    public boolean isExposed() {
        return !loopback && !hasHttps();
    }

    /** The address for a browser on this machine. Not every system takes 0.0.0.0 for itself. */
    public String ownAddress(int port) {
        return everywhere ? "http://127.0.0.1:" + port : address(port);
    }

    /** Who can open the links of a page that was asked for under this host. */
    Reach reach(String hostHeader) {
        if (publicUrl != null) {
            return isOwnName(publicUrl.getHost()) ? Reach.THIS_MACHINE : Reach.PUBLIC;
        }
        return loopback ? Reach.THIS_MACHINE : isOwnName(linkHost(hostHeader)) ? Reach.NO_NETWORK : Reach.LOCAL_NETWORK;
    }

    boolean hasHttps() {
        return publicUrl != null && publicUrl.getScheme().equals("https");
    }

    boolean acceptsHost(String header) {
        Matcher parts = AUTHORITY.matcher(header.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return false;
        }
        String name = parts.group("host");
        return name.equals("localhost")
                || name.equals(host)
                || NUMERIC.matcher(name).matches()
                || isPublicHost(header);
    }

    boolean isPublicHost(String header) {
        return publicUrl != null && header.replaceFirst(":\\d+$", "").equalsIgnoreCase(publicUrl.getHost());
    }

    boolean acceptsOrigin(String origin, String hostHeader) {
        return (publicUrl != null && origin.equalsIgnoreCase(publicUrl.toString()))
                || (origin.equalsIgnoreCase("http://" + hostHeader) && !isPublicHost(hostHeader));
    }

    /** What links begin with. */
    String base(String hostHeader) {
        return publicUrl != null ? publicUrl.toString() : "http://" + linkHost(hostHeader);
    }

    /** The owner's browser says localhost, which on anyone else's device means that device. */
    private String linkHost(String header) {
        return everywhere && isOwnName(header)
                ? NetworkAddress.find()
                        .map(found -> found + header.replaceFirst("^(\\[.*]|[^:]*)", ""))
                        .orElse(header)
                : header;
    }

    private static boolean isOwnName(String authority) {
        return authority.matches("(?i)(localhost|127\\.[\\d.]+|0\\.0\\.0\\.0|\\[::1?])(:\\d+)?");
    }

    /** The URL as a browser writes it in an Origin header. */
    private static URI origin(String text) {
        String origin = text.toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
        String expected = "a scheme, a host and perhaps a port, such as https://ahp.example.org, without a path";
        try {
            URI url = new URI(origin);
            if (!origin.matches("https?://" + AUTHORITY.pattern()) || url.getHost() == null) {
                throw wrong("public-url", text, expected);
            }
            return url;
        } catch (URISyntaxException e) {
            throw wrong("public-url", text, expected);
        }
    }

    private static ProblemException wrong(String option, String value, String expected) {
        return new ProblemException(Message.of("bad-option")
                .option(option)
                .say(" is ")
                .name("value", value)
                .say("; it must be " + expected));
    }
}
