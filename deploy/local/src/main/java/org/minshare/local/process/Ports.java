package org.minshare.local.process;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Ports on the loopback address. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    // Below the range that systems give to outgoing connections, one of which could otherwise take
    // the port of a child while it restarts.
    private static final int FIRST = 12_000;
    private static final int END = 32_000;
    private static final int ATTEMPTS = 1_000;
    private static final Set<Integer> GIVEN_OUT = new HashSet<>();

    private Ports() {}

    /** A port that nothing listens on, and that this process has not given out before. */
    public static synchronized int pickFree() throws StartException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(FIRST, END);
            if (GIVEN_OUT.add(port) && isFree(port)) {
                return port;
            }
        }
        throw new StartException("found no free port from " + FIRST + " to " + END + " on " + LOOPBACK);
    }

    /** Checks that the user's choice is free, and keeps {@link #pickFree} from giving it out. */
    public static synchronized int claim(InetAddress address, int port) throws StartException {
        String host = address.getHostAddress();
        try {
            listenOnce(address, port);
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage());
            if (!reason.contains("Permission denied") && !reason.contains("in use")) {
                throw new StartException(
                        "can't listen on " + host + " (" + reason + "). --listen takes an address of this machine.");
            }
            throw new StartException("port " + port + " on " + host
                    + (reason.contains("in use") ? " is already in use" : " is closed to this user")
                    + ". Choose another with --port.");
        }
        GIVEN_OUT.add(port);
        return port;
    }

    private static boolean isFree(int port) {
        try {
            listenOnce(InetAddress.getLoopbackAddress(), port);
            return true;
        } catch (IOException inUse) {
            return false;
        }
    }

    private static void listenOnce(InetAddress address, int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
        }
    }
}
