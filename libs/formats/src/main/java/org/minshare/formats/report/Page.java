package org.minshare.formats.report;

import java.util.List;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.UserText;

/** A text report in the making. Everything that passes through it is made safe for a terminal. */
final class Page {
    private final StringBuilder text = new StringBuilder();

    /** Starts with the instance's name, if it has one. */
    Page(InstanceDocument document) {
        String name = document.name();
        if (name != null && !name.isBlank()) {
            heading(name).gap();
        }
    }

    Page line(String line) {
        text.append(UserText.printable(line)).append('\n');
        return this;
    }

    Page heading(String title) {
        int width = Math.min(80, Columns.width(UserText.printable(title)));
        return gap().line(title).line("-".repeat(width));
    }

    Page gap() {
        if (!text.isEmpty() && text.lastIndexOf("\n\n") != text.length() - 2) {
            text.append('\n');
        }
        return this;
    }

    Page table(Columns columns) {
        text.append(columns.render("  "));
        return this;
    }

    /** Ends the report with the warnings, where a reader at a terminal sees them. */
    String finish(List<String> warnings) {
        if (!warnings.isEmpty()) {
            heading("Warnings");
            warnings.forEach(warning -> line("  " + warning));
        }
        return text.toString();
    }
}
