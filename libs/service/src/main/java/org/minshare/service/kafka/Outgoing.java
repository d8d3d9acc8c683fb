package org.minshare.service.kafka;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.messages.Topic;

/**
 * A message to publish, of any size up to {@link org.minshare.messages.Topic#MAX_MESSAGE_BYTES}.
 *
 * @param key starts with the job's id
 */
public record Outgoing(
        Topic topic, int partition, @Nullable String key, byte @Nullable [] value, Map<String, String> headers) {
    public Outgoing(Topic topic, int partition, String key, byte[] value) {
        this(topic, partition, key, value, Map.of());
    }
}
