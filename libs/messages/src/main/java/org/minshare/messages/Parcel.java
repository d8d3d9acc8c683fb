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
public record Parcel(List<TaskMessage> messages) {
    /** Only a task that is alone may be larger. */
    private static final int MOST_PAYLOAD_BYTES = 512 * 1024;

    private static final int LINES_PER_MESSAGE = 3;
    private static final byte NEWLINE = '\n';

    /** Packs one job's tasks, in order. */
    public static List<Parcel> pack(List<TaskMessage> messages) {
        List<Parcel> parcels = new ArrayList<>();
        for (int from = 0, to; from < messages.size(); from = to) {
            long bytes = messages.get(from).payload().length;
            for (to = from + 1; to < messages.size(); to++) {
                bytes += messages.get(to).payload().length;
                if (bytes > MOST_PAYLOAD_BYTES) {
                    break;
                }
            }
            parcels.add(new Parcel(List.copyOf(messages.subList(from, to))));
        }
        return parcels;
    }

    public static Parcel decode(byte @Nullable [] value) {
        if (value == null) {
            throw new UnreadableMessageException("it is empty");
        }
        List<TaskMessage> messages = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfMessage(value, start);
            TaskMessage message = TaskMessage.decode(Arrays.copyOfRange(value, start, end));
            TaskMessage first = messages.isEmpty() ? message : messages.get(0);
            if (!message.header().jobId().equals(first.header().jobId())) {
                throw new UnreadableMessageException("its tasks are of different jobs");
            }
            messages.add(new TaskMessage(message.header(), message.payload(), first.instance()));
            start = end + 1;
        } while (start < value.length);
        return new Parcel(messages);
    }

    /** Returns the record's key, which names the job and the first task. */
    public String key() {
        return messages.get(0).header().key().toString();
    }

    public byte[] encode() {
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        value.writeBytes(messages.get(0).encode());
        for (TaskMessage message : messages.subList(1, messages.size())) {
            value.write(NEWLINE);
            value.writeBytes(new TaskMessage(message.header(), message.payload(), new byte[0]).encode());
        }
        return value.toByteArray();
    }

    private static int endOfMessage(byte[] value, int start) {
        int end = start - 1;
        for (int line = 0; line < LINES_PER_MESSAGE && end < value.length; line++) {
            end = Envelope.endOfLine(value, end + 1);
        }
        return end;
    }
}
