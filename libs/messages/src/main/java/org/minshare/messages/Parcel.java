package org.minshare.messages;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tasks of one job that travel in one record, because a record costs more to carry than a short task does to search.
 * Each is three lines, as if it were alone, but only the first carries the instance.
 */
public record Parcel(List<Work> works) {
    /** Only a task that is alone may be larger. */
    private static final int MOST_PAYLOAD_BYTES = 512 * 1024;

    private static final int LINES_PER_WORK = 3;
    private static final byte NEWLINE = '\n';

    /** Packs one job's tasks, in order. */
    public static List<Parcel> pack(List<Work> works) {
        List<Parcel> parcels = new ArrayList<>();
        for (int from = 0, to; from < works.size(); from = to) {
            long bytes = works.get(from).payload().length;
            for (to = from + 1; to < works.size(); to++) {
                bytes += works.get(to).payload().length;
                if (bytes > MOST_PAYLOAD_BYTES) {
                    break;
                }
            }
            parcels.add(new Parcel(List.copyOf(works.subList(from, to))));
        }
        return parcels;
    }

    public static Parcel decode(byte @Nullable [] value) {
        if (value == null) {
            throw new UnreadableMessageException("it is empty");
        }
        List<Work> works = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfWork(value, start);
            Work work = Work.decode(Arrays.copyOfRange(value, start, end));
            Work first = works.isEmpty() ? work : works.get(0);
            if (!work.header().jobId().equals(first.header().jobId())) {
                throw new UnreadableMessageException("its tasks are of different jobs");
            }
            works.add(new Work(work.header(), work.payload(), first.instance()));
            start = end + 1;
        } while (start < value.length);
        return new Parcel(works);
    }

    /** Returns the record's key, which names the job and the first task. */
    public String key() {
        return works.get(0).header().key().toString();
    }

    public byte[] encode() {
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        value.writeBytes(works.get(0).encode());
        for (Work work : works.subList(1, works.size())) {
            value.write(NEWLINE);
            value.writeBytes(new Work(work.header(), work.payload(), new byte[0]).encode());
        }
        return value.toByteArray();
    }

    private static int endOfWork(byte[] value, int start) {
        int end = start - 1;
        for (int line = 0; line < LINES_PER_WORK && end < value.length; line++) {
            end = Envelope.endOfLine(value, end + 1);
        }
        return end;
    }
}
