package org.minshare.local.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.minshare.local.process.StartException;

/**
 * The first entry of a backup, which says how to read the others.
 *
 * @param migrations the file names of the migrations that made the tables, in the order in which they ran
 * @param columns of each table, in the order of its rows' fields
 * @param sequences the last value of each sequence that has been used
 */
record Manifest(List<String> migrations, Map<String, List<String>> columns, Map<String, Long> sequences) {
    static final String ENTRY = "minshare-backup.properties";

    /** Of the file's layout. A new migration does not change it. */
    private static final String FORMAT = "1";

    private static final String TABLE = "table.";
    private static final String SEQUENCE = "sequence.";

    /** The entry with a table's rows, in the text format of PostgreSQL's COPY. */
    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }

    byte[] encode() throws IOException {
        Properties fields = new Properties();
        fields.setProperty("format", FORMAT);
        fields.setProperty("migrations", String.join(",", migrations));
        columns.forEach((table, names) -> fields.setProperty(TABLE + table, String.join(",", names)));
        sequences.forEach((name, value) -> fields.setProperty(SEQUENCE + name, value.toString()));
        StringWriter text = new StringWriter();
        fields.store(text, "Read by `minshare restore`.");
        return text.toString().getBytes(UTF_8);
    }

    static Manifest decode(byte[] bytes, Path file) throws IOException {
        Properties fields = new Properties();
        fields.load(new StringReader(new String(bytes, UTF_8)));
        String format = fields.getProperty("format");
        if (!FORMAT.equals(format)) {
            throw new StartException("the backup " + file + " has format " + format + ", and this release reads format "
                    + FORMAT + ". Use the release that wrote it, or a later one.");
        }
        Map<String, List<String>> columns = new TreeMap<>();
        Map<String, Long> sequences = new TreeMap<>();
        for (String name : fields.stringPropertyNames()) {
            if (name.startsWith(TABLE)) {
                columns.put(name.substring(TABLE.length()), split(fields.getProperty(name)));
            } else if (name.startsWith(SEQUENCE)) {
                sequences.put(name.substring(SEQUENCE.length()), Long.valueOf(fields.getProperty(name)));
            }
        }
        return new Manifest(split(fields.getProperty("migrations", "")), columns, sequences);
    }

    private static List<String> split(String names) {
        return List.of(names.split(",", -1));
    }
}
