package org.minshare.local;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.minshare.local.data.DataDirectory;
import org.minshare.local.process.Commands;
import org.minshare.local.process.Ports;
import org.minshare.local.process.Program;
import org.minshare.local.process.Signal;
import org.minshare.local.process.StartException;

/** The processes of the four services, wired to each other and to the infrastructure. */
final class Services {
    private static final String DIRECTIVES = "compiler-directives.json";
    private static final String EXTRA_OPTIONS = "MINSHARE_SERVICE_JAVA_OPTS";

    /** One process of a service. */
    record Replica(Service service, String name, Path jar, int port) {
        URI address() {
            return URI.create("http://" + Ports.LOOPBACK + ":" + port);
        }
    }

    private final List<Replica> replicas = new ArrayList<>();
    private final Replica gateway;
    private final Replica results;
    private final int partitions;

    Services(Path home, int gatewayPort, int enumerators, int workers) throws StartException {
        results = replica(home, Service.RESULTS, "", Ports.pickFree());
        gateway = replica(home, Service.GATEWAY, "", gatewayPort);
        replicas.addAll(List.of(results, gateway));
        for (int number = 1; number <= enumerators; number++) {
            replicas.add(replica(home, Service.ENUMERATOR, "-" + number, Ports.pickFree()));
        }
        for (int number = 1; number <= workers; number++) {
            replicas.add(replica(home, Service.WORKER, "-" + number, Ports.pickFree()));
        }
        // Each partition costs the broker time at every fetch. The services add more when a later run needs them.
        partitions = Math.max(2, Math.max(enumerators, workers));
    }

    private static Replica replica(Path home, Service service, String suffix, int port) throws StartException {
        return new Replica(service, service.module() + suffix, service.jar(home), port);
    }

    List<Replica> replicas() {
        return replicas;
    }

    URI gateway() {
        return gateway.address();
    }

    /** Where each child listens, by its name. */
    Map<String, String> addresses(Infrastructure infrastructure) {
        Map<String, String> addresses = new TreeMap<>();
        addresses.put("kafka", infrastructure.broker().bootstrapServers());
        addresses.put("postgres", infrastructure.database().address());
        replicas.forEach(
                replica -> addresses.put(replica.name(), replica.address().getAuthority()));
        return addresses;
    }

    Program program(Replica replica, DataDirectory data, Infrastructure infrastructure) throws IOException {
        String name = replica.name();
        return new Program(
                name,
                command(replica, data),
                environment(replica, data, infrastructure),
                data.scratch(name),
                Signal.TERM,
                () -> prepareScratch(data, name));
    }

    private static void prepareScratch(DataDirectory data, String name) throws IOException {
        data.emptyScratch(name);
        try (InputStream directives = Services.class.getResourceAsStream(DIRECTIVES)) {
            Files.copy(directives, data.scratch(name).resolve(DIRECTIVES));
        }
    }

    private static List<String> command(Replica replica, DataDirectory data) throws IOException {
        Service service = replica.service();
        List<String> command = Commands.java(data.mark(), data.scratch(replica.name()), service.maxHeapMegabytes());
        if (service.computes()) {
            // Keeps the optimising compiler for the search, and off the plumbing that small jobs would have it compile.
            command.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + DIRECTIVES));
            // Halves that compiler's work, and the search runs as fast.
            command.addAll(List.of("-XX:FreqInlineSize=60", "-XX:InlineSmallCode=1000", "-XX:LoopMaxUnroll=4"));
        } else {
            command.add(Commands.QUICK_COMPILER_ONLY);
        }
        command.add("-Dminshare.natives=" + data.cache());
        command.addAll(Readiness.identifyingOptions(data.mark()));
        Arrays.stream(System.getenv().getOrDefault(EXTRA_OPTIONS, "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-jar", replica.jar().toString()));
        return command;
    }

    private Map<String, String> environment(Replica replica, DataDirectory data, Infrastructure infrastructure)
            throws IOException {
        Map<String, String> environment = new HashMap<>(System.getenv());
        // The user's shell may hold such settings for other software; they would lead the services elsewhere.
        environment.keySet().removeIf(name -> name.matches("(KAFKA|MP_MESSAGING|QUARKUS(?!_LOG_))_.*"));
        environment.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(replica.port()));
        environment.put("KAFKA_BOOTSTRAP_SERVERS", infrastructure.broker().bootstrapServers());
        environment.put("MINSHARE_INTERNAL_TOKEN", data.secret("internal-token"));
        environment.put("MINSHARE_RESULTS_URL", results.address().toString());
        environment.put("MINSHARE_PARTITIONS", String.valueOf(partitions));
        environment.put("MINSHARE_REPLICATION_FACTOR", "1");
        environment.put("MINSHARE_THREADS", "1");
        environment.put("MINSHARE_STATE_DIR", data.subdirectory("journal").toString());
        environment.putIfAbsent("MALLOC_ARENA_MAX", "2"); // glibc otherwise holds freed memory for each thread
        if (replica.service() == Service.RESULTS) {
            environment.putAll(infrastructure.databaseEnvironment());
        }
        return environment;
    }
}
