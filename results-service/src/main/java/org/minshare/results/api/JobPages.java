package org.minshare.results.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.panache.common.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.minshare.input.Wording;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Status;
import org.minshare.results.store.JobState;
import org.minshare.results.store.PageRequest;
import org.minshare.results.store.StoredJob;
import org.minshare.service.api.ResultsApi.JobFilter;

/** One page of an owner's jobs, newest first.  */
final class JobPages {

    private static final int MAX_LIMIT = 500;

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
        PageRequest page = PageRequest.of(filter.limit(), MAX_LIMIT, filter.pageToken());
        conditions.add("(createdAt, id) < (:lastTime, :lastId)");
        values.put("lastTime", page.lastCreatedAt());
        values.put("lastId", page.lastId());
        limit = page.limit();
    }

    /** Returns the page as JSON. Needs a transaction. */
    byte[] fetch() {
        List<StoredJob> jobs = StoredJob.<StoredJob>find(
                        String.join(" and ", conditions), Sort.descending("createdAt", "id"), values)
                .range(0, limit)
                .list();
        String token = jobs.size() > limit ? "\"" + tokenAfter(jobs.get(limit - 1)) + "\"" : "null";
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

    private static String tokenAfter(StoredJob last) {
        return PageRequest.tokenAfter(last.createdAt, last.id);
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
