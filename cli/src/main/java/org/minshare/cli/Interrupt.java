package org.minshare.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Ctrl-C and SIGTERM. Work that has a best answer so far is given time to print it; anything else ends at once. */
final class Interrupt {
    private static final long GRACE_SECONDS = 15;

    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile boolean requested;
    private volatile boolean answerPending;

    void install() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "interrupt"));
    }

    boolean requested() {
        return requested;
    }

    void answerPending(boolean pending) {
        answerPending = pending;
    }

    void exit(int status) {
        exitStatus.complete(status);
        System.exit(status);
    }

    private void onShutdown() {
        if (exitStatus.isDone()) {
            return;
        }
        requested = true;
        long grace = answerPending ? GRACE_SECONDS : 0;
        // Only halt can set the status once the JVM is shutting down.
        Runtime.getRuntime()
                .halt(exitStatus
                        .completeOnTimeout(Failure.OTHER, grace, TimeUnit.SECONDS)
                        .join());
    }
}
