package org.minshare.benchmarks.services;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.admin.NewPartitions;
import org.minshare.benchmarks.Case;
import org.minshare.benchmarks.Family;
import org.minshare.benchmarks.Recording;
import org.minshare.benchmarks.Report;
import org.minshare.benchmarks.RunOptions;
import org.minshare.benchmarks.Section;
import org.minshare.harness.Launcher;
import org.minshare.harness.Up;
import org.minshare.messages.Topic;
import org.minshare.model.Fairness;

/**
 * The speed-up on more searchers than this machine has cores. The searching is replayed by {@link StandIns}. The gateway,
 * the broker, the results service and the database are real, and share this machine with them.
 */
public final class Scaling implements Section {
    private static final int MOST_SEARCHERS = 64;
    private static final List<String> REAL_SEARCHERS = List.of("enumerator-service-1", "lp-worker-service-1");
    private static final int NO_LIMIT_SECONDS = 3600;

    private record Job(Case instance, Recording recording) {}

    @Override
    public void run(RunOptions settings) throws Exception {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error"); // the Kafka clients' chatter
        Report.line(
                "The searching is REPLAYED from a recording on one thread. The broker, database and services are real.");
        // A searcher in a cluster has long been compiled. Chores take other paths than goods, so both warm up.
        for (Family family : List.of(Family.ESTATE, Family.CHORES)) {
            Case other = new Case(family, 20, 50, settings.seed() + 2, Fairness.ENVY_FREE);
            Recording.of(other.instance(settings.pick(1, 5, 5)), () -> {});
        }
        // The long job goes first, since it also warms the services up.
        List<Job> jobs = new ArrayList<>();
        for (Family family : List.of(Family.UNIFORM, Family.ESTATE)) {
            jobs.add(record(new Case(family, 20, 50, settings.seed(), Fairness.ENVY_FREE), settings.pick(2, 40, 600)));
        }
        jobs.addAll(ofAboutFifteenSeconds(Family.ESTATE, 22, 54, settings.seed(), settings.pick(0, 1, 3)));
        jobs.addAll(ofAboutFifteenSeconds(Family.CHORES, 20, 50, settings.seed(), settings.pick(0, 0, 1)));
        jobs.addAll(ofAboutFifteenSeconds(Family.MIXED, 20, 50, settings.seed(), settings.pick(0, 0, 1)));
        Path data = ThroughUp.newDataDirectory();
        try (Up up = QuietUp.start(data);
                Admin admin = up.kafka().admin();
                Connection sql = up.connectToDatabase()) {
            admin.createPartitions(Map.of(
                            Topic.GRAPHS.kafkaName(Topic.DEFAULT_PREFIX), NewPartitions.increaseTo(MOST_SEARCHERS - 1)))
                    .all()
                    .get();
            signalRealSearchers(up, "-STOP");
            try {
                for (int count : List.of(MOST_SEARCHERS, 32, 16).subList(0, settings.pick(1, 3, 3))) {
                    measure(up, admin, sql, count, jobs);
                }
            } finally {
                signalRealSearchers(up, "-CONT");
            }
        }
        FileUtils.deleteDirectory(data.toFile());
    }

    /** Takes the first draws that run to their proof in about that time, since a job that is cut short never drains. */
    private static List<Job> ofAboutFifteenSeconds(Family family, int agents, int objects, int firstSeed, int count) {
        return IntStream.iterate(firstSeed, seed -> seed + 1)
                .mapToObj(seed -> record(new Case(family, agents, objects, seed, Fairness.ENVY_FREE), 17))
                .filter(job -> job.recording.finished() && job.recording.millis() >= 13_000)
                .limit(count)
                .toList();
    }

    private static Job record(Case hard, int seconds) {
        Recording recording = Recording.of(hard.instance(seconds), () -> {});
        Report.line(
                "%s: %d tasks, %.1f s of work, %s.",
                hard.name(),
                recording.tasks().size(),
                recording.millis() / 1000,
                recording.finished() ? "proved" : "cut short");
        return new Job(hard, recording);
    }

    private static void measure(Up up, Admin admin, Connection sql, int count, List<Job> jobs) throws Exception {
        try (StandIns standIns = new StandIns(up.kafka().settings(), count)) {
            awaitOnly(admin, Topic.TASKS, 1);
            awaitOnly(admin, Topic.GRAPHS, count - 1);
            Thread.sleep(2500); // until the results service has seen them
            int runs = count == MOST_SEARCHERS ? 3 : 1;
            for (Job job : jobs) {
                standIns.replay(job.recording);
                ProcessorTimes before = ProcessorTimes.of(up);
                List<Double> millis = new ArrayList<>();
                for (int run = 0; run < runs; run++) {
                    millis.add(replay(up, sql, job));
                }
                ProcessorTimes spent = ProcessorTimes.of(up).since(before);
                Report.line(
                        "%2d stand-ins, %5.1f s of %-28s %6.0f ms (median of %d): %4.1f times as fast as its work alone. Processor time for each task: %s.",
                        count,
                        job.recording.millis() / 1000,
                        job.instance.name(),
                        Report.median(millis),
                        runs,
                        job.recording.millis() / Report.median(millis),
                        spent.per((long) runs * job.recording.tasks().size()));
            }
        }
    }

    /** Returns the time from the request until every recorded verdict has been folded. */
    private static double replay(Up up, Connection sql, Job job) throws Exception {
        String instance = job.instance.json(NO_LIMIT_SECONDS);
        long began = System.nanoTime();
        String id = up.gateway().submit(instance);
        try (PreparedStatement unfolded =
                sql.prepareStatement("select from searches where job_id = ?::uuid and oldest_open_task <= ?")) {
            unfolded.setString(1, id);
            unfolded.setLong(2, job.recording.tasks().lastKey());
            while (unfolded.executeQuery().next()) {
                Thread.sleep(5);
            }
        }
        double millis = (System.nanoTime() - began) / 1e6;
        JsonNode ended = up.gateway().cancel(id);
        long nodes = job.recording.tasks().values().stream()
                .mapToLong(task -> task.verdict().work().nodes())
                .sum();
        if (ended.at("/result/stats/nodes").asLong() != nodes) {
            throw new IllegalStateException(
                    "The replay took another course than the recording: " + ended.path("error"));
        }
        Thread.sleep(1000); // until the stand-ins have let go of its last tasks
        return millis;
    }

    /** Waits until the group has so many members, each with a partition, and none of them a real searcher. */
    private static void awaitOnly(Admin admin, Topic topic, int count) throws Exception {
        String group = topic.consumerGroup(Topic.DEFAULT_PREFIX);
        while (true) {
            Collection<MemberDescription> members = requireNonNull(admin.describeClassicGroups(List.of(group))
                            .all()
                            .get()
                            .get(group))
                    .members();
            if (members.size() == count
                    && members.stream()
                            .allMatch(member -> member.clientId().startsWith("consumer-")
                                    && !member.assignment().topicPartitions().isEmpty())) {
                return;
            }
            Thread.sleep(200);
        }
    }

    /** {@code up} would start again a child that ends. One that is suspended only drops out of its group. */
    private static void signalRealSearchers(Up up, String signal) throws IOException, InterruptedException {
        for (String name : REAL_SEARCHERS) {
            Launcher.run(
                    new ProcessBuilder(
                            "sh",
                            "-c",
                            "kill " + signal + " "
                                    + up.child(name).orElseThrow().pid()),
                    "");
        }
    }
}
