package org.ardls.workbench.http;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the address under which others in the room can reach this machine. It is asked anew each time, as laptops move. */
final class NetworkAddress {
    /** Adapters that lead to containers, virtual machines or a VPN, and not into the room. */
    private static final Pattern VIRTUAL = Pattern.compile(
            "(?i)^(docker|br-|virbr|veth|vmnet|vboxnet|bridge|u?tun|tap|wg|zt)|virtual|vmware|hyper-v|vpn|wireguard|tailscale");

    private NetworkAddress() {}

    /** An IPv4 address, of a real adapter if there is one; empty if the machine is on no network. */
    static Optional<String> find() {
        List<NetworkInterface> adapters = new ArrayList<>();
        try {
            for (NetworkInterface adapter : NetworkInterface.networkInterfaces().toList()) {
                if (adapter.isUp() && !adapter.isLoopback() && !adapter.isPointToPoint()) {
                    adapters.add(adapter);
                }
            }
        } catch (SocketException noNetwork) {
            return Optional.empty();
        }
        return adapters.stream()
                .sorted(Comparator.comparing(
                                (NetworkInterface adapter) -> VIRTUAL.matcher(String.valueOf(adapter.getDisplayName()))
                                        .find())
                        .thenComparing(NetworkInterface::getIndex))
                .flatMap(NetworkInterface::inetAddresses)
                .filter(address -> address instanceof Inet4Address && !address.isLinkLocalAddress())
                .map(InetAddress::getHostAddress)
                .findFirst();
    }
}
