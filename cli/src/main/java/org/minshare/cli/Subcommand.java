package org.minshare.cli;

import picocli.CommandLine.ParentCommand;

/** One command. It reports bad input by throwing, and {@link Main} words the failure. */
abstract class Subcommand {
    @ParentCommand
    @SuppressWarnings("NullAway.Init")
    private Main main;

    /** Returns the exit status. */
    abstract int run();

    final Console console() {
        return main.console();
    }
}
