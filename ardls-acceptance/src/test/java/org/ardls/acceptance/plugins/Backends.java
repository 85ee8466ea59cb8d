package org.ardls.acceptance.plugins;

import java.util.List;

/** The back ends that this build must have. The pom names them, so that an absent one fails and is not skipped. */
final class Backends {
    private Backends() {}

    static List<String> ids() {
        return List.of(System.getProperty("ardls.backends", "hipparchus,ojalgo").split(",", -1));
    }
}
