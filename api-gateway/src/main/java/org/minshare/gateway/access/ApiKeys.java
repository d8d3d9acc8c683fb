package org.minshare.gateway.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minshare.service.Secrets;

/** Says whose a key is. Only hashes leave this class, so no key reaches Kafka, the database or a log. */
final class ApiKeys {
    /** The owner of all jobs while there are no keys. */
    private static final String ANYONE = "";

    private final Map<String, String> ownerByKeyHash = new HashMap<>();

    /**
     * Reads the keys.
     *
     * @param entries each {@code KEY} or {@code owner:KEY}; keys of one owner see the same jobs
     * @param local whether only this machine can reach the gateway, which alone allows it to have no keys
     */
    ApiKeys(List<String> entries, boolean local) {
        if (entries.isEmpty() && !local) {
            throw new ConfigurationException("The gateway is to be reached from beyond loopback, where valuations need"
                    + " protecting. Set MINSHARE_API_KEYS to a comma-separated list of keys, or listen on 127.0.0.1"
                    + " with no public URL.");
        }
        for (int index = 0; index < entries.size(); index++) {
            String entry = entries.get(index).strip();
            int colon = entry.indexOf(':');
            String key = entry.substring(colon + 1).strip();
            String place = "MINSHARE_API_KEYS: key " + (index + 1);
            if (key.length() < Secrets.SHORTEST) {
                throw new ConfigurationException(place + " is shorter than " + Secrets.SHORTEST + " characters.");
            }
            String owner = colon > 0 ? "owner " + entry.substring(0, colon).strip() : "key " + key;
            if (ownerByKeyHash.put(Secrets.hash(key), Secrets.hash(owner)) != null) {
                throw new ConfigurationException(place + " repeats an earlier one.");
            }
        }
    }

    /** Returns the owner that a request acts for, or nothing if it must be refused. */
    Optional<String> ownerOf(@Nullable String key) {
        if (ownerByKeyHash.isEmpty()) {
            return Optional.of(ANYONE);
        }
        return Optional.ofNullable(key).map(Secrets::hash).map(ownerByKeyHash::get);
    }
}
