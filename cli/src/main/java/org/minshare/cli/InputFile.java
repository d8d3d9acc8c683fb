package org.minshare.cli;

import static org.minshare.core.input.Wording.quote;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.ReadOptions;
import org.minshare.formats.input.InstanceStream;
import org.minshare.model.InvalidInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The FILE of a command, with the options that say how to read it. */
final class InputFile {
    /** Work on the instances of an open file, which gives an exit status. */
    interface Reader {
        int read(InstanceStream instances) throws IOException;
    }

    @Parameters(paramLabel = "FILE", description = "JSON, JSON Lines, CSV, TSV or xlsx; - reads standard input.")
    String file = "";

    @Option(names = "--rows", paramLabel = "agents|objects", order = 50, description = "What a table's rows are.")
    @Nullable
    String rows;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 51,
            description = "The decimal mark, if a table leaves it open.")
    @Nullable
    String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 52,
            description = "The file's encoding, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", order = 53, description = "A workbook's sheet, by name or number.")
    @Nullable
    String sheet;

    private final Map<String, List<String>> options = new LinkedHashMap<>();

    /** Overrides an option of each instance, by its name in {@link ReadOptions}, if a value was given. */
    void override(String name, @Nullable String value) {
        if (value != null) {
            options.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
        }
    }

    int read(Console console, Reader reader) {
        override("rows", rows);
        override("decimal", decimal);
        override("encoding", encoding);
        override("sheet", sheet);
        ReadOptions readOptions = ReadOptions.of(options);
        try (InputStream input = file.equals("-") ? console.in() : open()) {
            return reader.read(new InstanceStream(input, file, readOptions));
        } catch (IOException e) {
            throw new UncheckedIOException("Can't read " + quote(file) + ": " + e.getMessage(), e);
        }
    }

    /** Unlike a channel, this stream also reads a pipe, as in {@code <(command)}. */
    private InputStream open() {
        try {
            return new FileInputStream(file);
        } catch (FileNotFoundException e) {
            throw new InvalidInputException("Can't read " + e.getMessage() + ".");
        }
    }
}
