package org.minshare.cli;

import java.time.Duration;
import java.util.function.Supplier;

/** A status line with the time spent. It appears only on a terminal, and only once the work has taken a while. */
final class Progress implements AutoCloseable {
    private static final long FIRST_MILLIS = 800;
    private static final long REFRESH_MILLIS = 200;
    private static final int WIDTH = 79;

    private final Console console;
    private final Thread painter = new Thread(this::paint, "progress");
    private volatile Supplier<String> status = () -> "";
    private volatile long startNanos = System.nanoTime();
    private boolean closed;

    Progress(Console console) {
        this.console = console;
        painter.setDaemon(true);
        painter.start();
    }

    /** Sets the line, which is worded only if it is shown. An empty one hides it. */
    void show(Supplier<String> line) {
        status = line;
    }

    void restartClock() {
        startNanos = System.nanoTime();
    }

    @Override
    public synchronized void close() {
        closed = true;
        painter.interrupt();
        console.eraseStatus();
    }

    private void paint() {
        try {
            Thread.sleep(FIRST_MILLIS);
            if (console.canShowStatus()) {
                while (repaint()) {
                    Thread.sleep(REFRESH_MILLIS);
                }
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean repaint() {
        String text = status.get();
        if (closed || text.isEmpty()) {
            console.eraseStatus();
        } else {
            String line = Duration.ofNanos(System.nanoTime() - startNanos).toSeconds() + " s  " + text;
            console.showStatus(line.substring(0, Math.min(line.length(), WIDTH)));
        }
        return !closed;
    }
}
