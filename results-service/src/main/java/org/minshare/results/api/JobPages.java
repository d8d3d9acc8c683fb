package org.minshare.results.api;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.panache.common.Sort;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.minshare.core.input.Wording;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Status;
import org.minshare.results.store.JobState;
import org.minshare.results.store.StoredJob;
import org.minshare.service.api.ResultsApi.JobFilter;

/** One page of an owner's jobs, newest first. A token names the last job shown, so new jobs don't shift the pages. */
final class JobPages {
    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_LIMIT = 500;
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    private final List<String> conditions = new ArrayList<>();
    private final Map<String, Object> values = new HashMap<>();
    private final int limit;

    /** Reads the filters, or throws {@link InvalidInputException}. */
    JobPages(String owner, JobFilter filter) {
        equal("owner", owner);
        if (filter.state() != null) {
            equal("state", choice("state", filter.state(), JobState.values()));
        }
        if (filter.status() != null) {
            equal("status", choice("status", filter.status(), Status.values()));
        }
        if (filter.name() != null) {
            equal("nameJson", StoredJob.nameJson(filter.name()));
        }
        if (filter.pageToken() != null && !filter.pageToken().isEmpty()) {
            after(filter.pageToken());
        }
        limit = limit(filter.limit());
    }

    /** Returns the page as JSON. Needs a transaction. */
    byte[] fetch() {
        List<StoredJob> jobs = StoredJob.<StoredJob>find(
                        String.join(" and ", conditions), Sort.descending("createdAt", "id"), values)
                .range(0, limit)
                .list();
        String token = jobs.size() > limit ? "\"" + token(jobs.get(limit - 1)) + "\"" : "null";
        return jobs.stream()
                .limit(limit)
                .map(JobJson::brief)
                .collect(Collectors.joining(",", "{\"jobs\":[", "],\"nextPageToken\":" + token + "}"))
                .getBytes(UTF_8);
    }

    private void equal(String field, Object value) {
        conditions.add(field + " = :" + field);
        values.put(field, value);
    }

    private void after(String token) {
        try {
            String[] parts = new String(Base64.getUrlDecoder().decode(token), US_ASCII).split(" ", 2);
            Instant time = Instant.parse(parts[0]);
            if (time.isBefore(Instant.EPOCH) || time.isAfter(LATEST)) {
                throw new DateTimeException("out of range");
            }
            values.put("lastTime", time);
            values.put("lastId", UUID.fromString(parts[parts.length - 1]));
            conditions.add("(createdAt, id) < (:lastTime, :lastId)");
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new InvalidInputException(
                    "pageToken: found " + Wording.quote(token) + ". Expected the nextPageToken of an earlier page.");
        }
    }

    private static String token(StoredJob last) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((last.createdAt + " " + last.id).getBytes(US_ASCII));
    }

    private static int limit(@Nullable String text) {
        if (text == null) {
            return DEFAULT_LIMIT;
        }
        int limit = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
        if (limit < 1 || limit > MAX_LIMIT) {
            throw new InvalidInputException(
                    "limit: found " + Wording.quote(text) + ". Expected a whole number from 1 to " + MAX_LIMIT + ".");
        }
        return limit;
    }

    private static Enum<?> choice(String parameter, String text, Enum<?>[] choices) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(text)) {
            throw new InvalidInputException(parameter + ": found " + Wording.quote(text) + ". Expected one of "
                    + String.join(", ", words) + ". " + Wording.didYouMean(text, words));
        }
        return choices[words.indexOf(text)];
    }
}
