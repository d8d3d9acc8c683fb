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
    public static synchronized int claim(int port) throws StartException {
        try {
            listenOnce(port);
        } catch (IOException e) {
            boolean forbidden = String.valueOf(e.getMessage()).contains("Permission denied");
            throw new StartException("port " + port + " on " + LOOPBACK
                    + (forbidden ? " is closed to this user" : " is already in use")
                    + ". Choose another with --port.");
        }
        GIVEN_OUT.add(port);
        return port;
    }

    private static boolean isFree(int port) {
        try {
            listenOnce(port);
            return true;
        } catch (IOException inUse) {
            return false;
        }
    }

    private static void listenOnce(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        }
    }
}
