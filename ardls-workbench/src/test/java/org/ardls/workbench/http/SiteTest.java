package org.ardls.workbench.http;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What links begin with, when the workbench listens for a whole room. */
class SiteTest {
    private final Site room = new Site("0.0.0.0", "");

    @Test
    void theOwnersBrowserStaysOnThisMachine() {
        assertEquals("http://127.0.0.1:8642", room.ownAddress(8642));
    }

    @Test
    void aLinkNamesTheMachineAsOthersKnowIt() {
        Optional<String> address = NetworkAddress.find();
        for (String own : new String[] {"localhost", "127.0.0.1", "[::1]"}) {
            assertEquals("http://" + address.orElse(own) + ":8642", room.base(own + ":8642"));
            assertEquals(
                    address.isPresent() ? Site.Reach.LOCAL_NETWORK : Site.Reach.NO_NETWORK, room.reach(own + ":8642"));
        }
    }

    @Test
    void anAddressThatTheOwnerTypedIsKept() {
        assertEquals("http://192.0.2.7:8642", room.base("192.0.2.7:8642"));
        assertEquals(Site.Reach.LOCAL_NETWORK, room.reach("192.0.2.7:8642"));
    }
}
