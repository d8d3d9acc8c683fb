package org.minshare.service.compute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.minshare.core.Stop;
import org.minshare.core.engine.Batch;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;
import org.minshare.messages.EngineCodec;
import org.minshare.messages.Parcel;
import org.minshare.messages.TaskKey;
import org.minshare.messages.TaskMessage;
import org.minshare.messages.Topic;
import org.minshare.service.OutageException;
import org.minshare.service.StoredInstances;
import org.minshare.service.kafka.Outgoing;
import org.minshare.service.kafka.RetryPolicy;
import org.minshare.service.kafka.Sender;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TaskProcessorTest {
    private static final byte[] INSTANCE = "[[4,2,1],[1,2,5]]".getBytes(UTF_8);
    private static final byte[] NOT_INLINE = {};
    private static final long AN_HOUR = 3_600_000;
    private static final Task TASK = new Engine(StoredInstances.read(INSTANCE).instance())
            .start()
            .tasks()
            .get(0);
    private static final TaskProcessor.Role<Task> ENUMERATOR = new TaskProcessor.Role<>(Task.class, Engine::enumerate);

    private final UUID job = UUID.randomUUID();
    private final List<Outgoing> sent = new CopyOnWriteArrayList<>();
    private final AtomicInteger fetches = new AtomicInteger();
    private final CountDownLatch running = new CountDownLatch(1);
    private final TaskProcessor.Role<Task> endless = new TaskProcessor.Role<>(Task.class, (engine, task, stop) -> {
        running.countDown();
        while (true) {
            stop.check();
            LockSupport.parkNanos(1_000_000);
        }
    });
    private volatile Supplier<Optional<byte[]>> stored = () -> Optional.of(INSTANCE);
    private volatile boolean wanted = true;
    private TaskProcessor processor;

    @BeforeEach
    void start(@TempDir Path stateDir) {
        Sender sender = record -> CompletableFuture.runAsync(() -> sent.add(record));
        Coordination results = new Coordination() {
            @Override
            public Optional<byte[]> instance(UUID jobId) {
                fetches.incrementAndGet();
                return stored.get();
            }

            @Override
            public List<TaskKey> renew(List<TaskKey> tasks) {
                return wanted ? tasks : List.of();
            }
        };
        SimpleMeterRegistry metrics = new SimpleMeterRegistry();
        processor =
                new TaskProcessor(new RetryPolicy(sender, stateDir, metrics, "processor"), sender, results, metrics, 1);
    }

    @AfterEach
    void stop() {
        processor.stop();
    }

    @Test
    void passesTheBatchAndASmallInstanceToTheChosenWorker() {
        processor
                .process(task(job, 0, AN_HOUR, INSTANCE), message -> ENUMERATOR)
                .join();

        assertThat(sent).singleElement().satisfies(record -> {
            assertThat(record.topic()).isEqualTo(Topic.GRAPHS);
            assertThat(record.partition()).isEqualTo(11);
            TaskMessage message = TaskMessage.decode(record.value());
            assertThat(EngineCodec.decode(message.payload(), Batch.class).id()).isEqualTo(TASK.id());
            assertThat(message.instance()).isEqualTo(INSTANCE);
        });
        assertThat(fetches).hasValue(0);
    }

    @Test
    void tasksThatCameTogetherLeaveInFewerRecordsForTheResultsService() {
        List<TaskMessage> messages = LongStream.range(0, 12)
                .mapToObj(id -> new TaskMessage(
                        new TaskMessage.Header(
                                job, 0, id, EngineCodec.VERSION, 0, 11, TaskMessage.Timing.allowing(AN_HOUR)),
                        EngineCodec.encode(TASK),
                        INSTANCE))
                .toList();
        Verdict nothingFound = Verdict.ofEmpty(batchWithNoGraphs());
        TaskProcessor.Role<Task> echo = new TaskProcessor.Role<>(Task.class, (engine, task, stop) -> nothingFound);

        processor
                .process(record(new Parcel(messages).encode()), message -> echo)
                .join();

        assertThat(sent)
                .hasSizeLessThan(messages.size())
                .extracting(Outgoing::topic)
                .containsOnly(Topic.VERDICTS);
        assertThat(sent)
                .flatExtracting(record -> Parcel.decode(record.value()).messages())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("header.timing", "payload", "instance")
                .containsExactlyInAnyOrderElementsOf(messages);
    }

    @Test
    void fetchesALargeInstanceOnceForAllItsTasks() {
        processor
                .process(task(job, 0, AN_HOUR, NOT_INLINE), message -> ENUMERATOR)
                .join();
        processor
                .process(task(job, 1, AN_HOUR, NOT_INLINE), message -> ENUMERATOR)
                .join();

        assertThat(sent).hasSize(2);
        assertThat(fetches).hasValue(1);
    }

    @Test
    void dropsATaskWhoseInstanceIsGoneOrOutOfReach() {
        stored = Optional::empty;
        processor
                .process(task(job, 0, AN_HOUR, NOT_INLINE), message -> ENUMERATOR)
                .join();
        stored = () -> {
            throw new OutageException("The results service");
        };
        processor
                .process(task(job, 0, AN_HOUR, NOT_INLINE), message -> ENUMERATOR)
                .join();

        assertThat(sent).isEmpty();
    }

    @Test
    void dropsATaskOfAnotherEngineAndDeadLettersAnUnreadableOne() {
        String task = new String(task(job, 0, AN_HOUR, INSTANCE).value(), UTF_8);

        processor
                .process(record(task.replace(EngineCodec.VERSION, "0-0").getBytes(UTF_8)), message -> ENUMERATOR)
                .join();
        assertThat(sent).isEmpty();

        processor
                .process(record("noise".getBytes(UTF_8)), message -> ENUMERATOR)
                .join();
        processor
                .process(record(task.replace("\n{", "\n{{").getBytes(UTF_8)), message -> ENUMERATOR)
                .join();
        assertThat(sent).hasSize(2).extracting(Outgoing::topic).containsOnly(Topic.DEAD_LETTERS);
    }

    @Test
    void endsALongTaskWhenItsJobsTimeIsUp() {
        processor.process(task(job, 0, 50, INSTANCE), message -> endless).join();

        TaskMessage.Timing timing =
                TaskMessage.decode(sent.get(0).value()).header().timing();
        assertThat(timing.timeUp()).isTrue();
        assertThat(timing.spentMs()).isGreaterThanOrEqualTo(50);
    }

    @Test
    void anotherJobPassesALongTaskWhichStopsOnceItIsNotWanted() throws InterruptedException {
        CompletableFuture<Void> longTask = processor.process(task(job, 0, AN_HOUR, INSTANCE), message -> endless);
        running.await();

        processor
                .process(task(UUID.randomUUID(), 0, AN_HOUR, INSTANCE), message -> ENUMERATOR)
                .join();
        assertThat(longTask).isNotDone();

        wanted = false;
        longTask.join();
        assertThat(sent).hasSize(1);
    }

    @Test
    void aTaskThatReachesNoCheckpointHoldsUpNeitherAnotherJobNorItsOwnTimeLimit() throws InterruptedException {
        CompletableFuture<Record> never = new CompletableFuture<>();
        TaskProcessor.Role<Task> stuck = new TaskProcessor.Role<>(Task.class, (engine, task, stop) -> {
            running.countDown();
            return never.join();
        });
        try {
            CompletableFuture<Void> timedOut = processor.process(task(job, 0, 50, INSTANCE), message -> stuck);
            running.await();

            processor
                    .process(task(UUID.randomUUID(), 0, AN_HOUR, INSTANCE), message -> ENUMERATOR)
                    .join();
            timedOut.join();

            assertThat(sent)
                    .extracting(message -> TaskMessage.decode(message.value())
                            .header()
                            .timing()
                            .timeUp())
                    .containsExactlyInAnyOrder(true, false);
        } finally {
            never.cancel(false);
        }
    }

    @Test
    void aLaterTaskVoidsThoseThatItsJobHasLeftBehind() throws InterruptedException {
        CompletableFuture<Void> voided = processor.process(task(job, 0, AN_HOUR, INSTANCE), message -> endless);
        running.await();

        processor
                .process(task(job, 1, AN_HOUR, INSTANCE), message -> ENUMERATOR)
                .join();
        voided.join();

        assertThat(sent)
                .extracting(
                        record -> TaskMessage.decode(record.value()).header().taskId())
                .containsExactly(1L);
    }

    private static Batch batchWithNoGraphs() {
        Batch batch = new Engine(StoredInstances.read(INSTANCE).instance()).enumerate(TASK, Stop.NEVER);
        batch.graphs().clear();
        return batch;
    }

    /** Returns a task that is the oldest open one of its job. */
    private static ConsumerRecord<String, byte[]> task(UUID jobId, long id, long allowedMs, byte[] instance) {
        TaskMessage.Header header = new TaskMessage.Header(
                jobId, 0, id, EngineCodec.VERSION, id, 11, TaskMessage.Timing.allowing(allowedMs));
        return record(new TaskMessage(header, EngineCodec.encode(TASK), instance).encode());
    }

    private static ConsumerRecord<String, byte[]> record(byte[] value) {
        return new ConsumerRecord<>(
                Topic.TASKS.kafkaName(Topic.DEFAULT_PREFIX),
                0,
                0,
                UUID.randomUUID().toString(),
                value);
    }
}
