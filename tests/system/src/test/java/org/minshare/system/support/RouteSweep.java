package org.minshare.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.minshare.harness.Gateway;
import org.minshare.harness.Reply;

/**
 * Calls every route as every caller, and fails if an answer holds a text that is not that caller's to see. It takes
 * the routes from the gateway's OpenAPI file, which another test holds equal to the table of routes.
 */
public final class RouteSweep {
    private static final String NOBODY_AT_ALL = "";
    /** Enough to outwait the gateway's delay of wrong secrets together, and few enough not to be refused. */
    private static final int AT_ONCE = 24;

    private final List<Operation> operations = new ArrayList<>();
    private final Map<String, Gateway> callers;
    private final Map<String, String> ownerByText = new ConcurrentHashMap<>();
    private final Set<String> seenByTheirOwners = ConcurrentHashMap.newKeySet();

    /** A route, with the bodies to try: an empty object, and each example that the file has. */
    private record Operation(String method, String path, List<String> bodies) {}

    public RouteSweep(Gateway gateway, Map<String, Gateway> callersByName) throws Exception {
        callers = callersByName;
        JsonNode paths =
                gateway.get("/q/openapi?format=json").expect(200).json().path("paths");
        paths.forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
            if (operation.has("responses")) {
                Stream<String> examples = operation.path("requestBody").findValues("example").stream()
                        .map(JsonNode::toString);
                operations.add(new Operation(
                        method, path, Stream.concat(Stream.of("{}"), examples).toList()));
            }
        }));
        assertThat(operations).extracting(Operation::path).contains("/v1/ballot", "/v1/jobs/{id}/result");
    }

    public void keepTo(String caller, String text) {
        ownerByText.put(text, caller);
    }

    public void keepFromEveryone(String... texts) {
        Stream.of(texts).forEach(text -> keepTo(NOBODY_AT_ALL, text));
    }

    public String[] privateTexts() {
        return ownerByText.keySet().toArray(String[]::new);
    }

    /** Shows that the search can find what it looks for. */
    public Set<String> seenByTheirOwners() {
        return seenByTheirOwners;
    }

    /** Tries each of the ids in a path that takes one. */
    public void callAllButDelete(List<String> ids) throws Exception {
        callAll(ids, operation -> !operation.method.equals("delete"));
    }

    public void callDelete(List<String> ids) throws Exception {
        callAll(ids, operation -> operation.method.equals("delete"));
    }

    public void check(String caller, Reply reply) {
        // Amounts are also shown with commas between the thousands.
        String answer = (reply.headers().map() + reply.body()).replaceAll("(?<=\\d),(?=\\d{3}\\b)", "");
        ownerByText.forEach((text, owner) -> {
            if (!owner.equals(caller)) {
                assertThat(answer).as("an answer to " + caller).doesNotContain(text);
            } else if (answer.contains(text)) {
                seenByTheirOwners.add(text);
            }
        });
    }

    private void callAll(List<String> ids, Predicate<Operation> wanted) throws Exception {
        List<Callable<Void>> calls = new ArrayList<>();
        for (Operation operation : operations.stream().filter(wanted).toList()) {
            for (String path : ids.stream()
                    .map(id -> operation.path.replace("{id}", id))
                    .distinct()
                    .toList()) {
                operation.bodies.forEach(body -> callers.forEach((name, caller) -> calls.add(() -> {
                    Reply reply = call(caller, operation.method, path, body);
                    assertThat(reply.status())
                            .as("%s %s as %s", operation.method, path, name)
                            .isLessThan(500);
                    check(name, reply);
                    return null;
                })));
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        try {
            for (Future<Void> call : threads.invokeAll(calls)) {
                call.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    private static Reply call(Gateway caller, String method, String path, String body) throws Exception {
        return switch (method) {
            case "get" -> caller.get(path);
            case "post" -> caller.post(path, body);
            case "put" -> caller.put(path, body);
            case "delete" -> caller.delete(path);
            default -> throw new AssertionError("The sweep has yet to learn the method " + method + ".");
        };
    }
}
