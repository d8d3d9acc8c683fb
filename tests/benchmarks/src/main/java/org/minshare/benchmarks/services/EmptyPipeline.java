package org.minshare.benchmarks.services;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.minshare.benchmarks.Report;
import org.minshare.harness.KafkaClients;
import org.minshare.harness.Up;

/**
 * The least that a job costs on the broker and the database of a running {@code up}: its instance hops and is stored;
 * a task, a batch and a verdict hop; and the result is stored. A job of several tasks in a row needs more.
 */
final class EmptyPipeline {
    private static final String NAME = "benchmark";
    private static final List<Step> STEPS = List.of(Step.HOP, Step.COMMIT, Step.HOP, Step.HOP, Step.HOP, Step.COMMIT);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private enum Step {
        HOP,
        COMMIT
    }

    /** Medians, in milliseconds. */
    record Times(double hop, double commit, double whole) {}

    private EmptyPipeline() {}

    static Times measure(Up up, String payload, int repeats) throws Exception {
        KafkaClients kafka = up.kafka();
        try (Admin admin = kafka.admin()) {
            admin.createTopics(List.of(new NewTopic(NAME, 1, (short) 1))).all().get();
        }
        try (KafkaProducer<String, String> producer = kafka.producer();
                KafkaConsumer<String, String> consumer = kafka.consumer(NAME);
                Connection sql = up.connectToDatabase();
                Statement schema = sql.createStatement();
                PreparedStatement insert = sql.prepareStatement("insert into " + NAME + " values (?)")) {
            schema.execute("create table " + NAME + " (payload text)");
            insert.setString(1, payload);
            List<Double> hops = new ArrayList<>();
            List<Double> commits = new ArrayList<>();
            List<Double> wholes = new ArrayList<>();
            for (int repeat = -repeats; repeat < repeats; repeat++) {
                double whole = 0;
                for (Step step : STEPS) {
                    long began = System.nanoTime();
                    switch (step) {
                        case HOP -> hop(producer, consumer, payload);
                        case COMMIT -> insert.executeUpdate();
                    }
                    double millis = (System.nanoTime() - began) / 1e6;
                    (step == Step.HOP ? hops : commits).add(millis);
                    whole += millis;
                }
                wholes.add(whole);
                if (repeat < 0) { // warm-up
                    List.of(hops, commits, wholes).forEach(List::clear);
                }
            }
            return new Times(Report.median(hops), Report.median(commits), Report.median(wholes));
        }
    }

    private static void hop(
            KafkaProducer<String, String> producer, KafkaConsumer<String, String> consumer, String payload)
            throws Exception {
        Future<?> sent = producer.send(new ProducerRecord<>(NAME, payload));
        if (consumer.poll(PATIENCE).isEmpty()) {
            throw new IllegalStateException("A record did not arrive.");
        }
        sent.get();
    }
}
