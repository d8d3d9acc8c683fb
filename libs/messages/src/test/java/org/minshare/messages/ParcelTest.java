package org.minshare.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParcelTest {
    private static final UUID JOB = new UUID(0, 1);

    @ParameterizedTest
    @ValueSource(strings = {"[[1,2]]", ""})
    void everyTaskComesBackWithTheInstance(String instance) {
        Parcel parcel = new Parcel(List.of(
                message(JOB, 4, "{}", instance), message(JOB, 5, "[]", instance), message(JOB, 9, "", instance)));

        assertThat(Parcel.decode(parcel.encode())).usingRecursiveComparison().isEqualTo(parcel);
    }

    @Test
    void theInstanceTravelsOnce() {
        Parcel parcel = new Parcel(List.of(message(JOB, 4, "{}", "[[1,2]]"), message(JOB, 5, "{}", "[[1,2]]")));

        assertThat(new String(parcel.encode(), UTF_8)).containsOnlyOnce("[[1,2]]");
    }

    @Test
    void aTaskAloneIsAParcel() {
        TaskMessage alone = message(JOB, 4, "{}", "[[1,2]]");

        assertThat(new Parcel(List.of(alone)).encode()).isEqualTo(alone.encode());
    }

    @Test
    void largeTasksGoInParcelsOfTheirOwnAndInOrder() {
        String large = "1".repeat(600_000);
        List<TaskMessage> messages = List.of(
                message(JOB, 0, "", ""), message(JOB, 1, "", ""), message(JOB, 2, large, ""), message(JOB, 3, "", ""));

        assertThat(Parcel.pack(messages))
                .extracting(Parcel::messages)
                .containsExactly(messages.subList(0, 2), messages.subList(2, 3), messages.subList(3, 4));
    }

    @Test
    void refusesMixedJobsAndATornHeader() {
        byte[] mixed = new Parcel(List.of(message(JOB, 0, "{}", ""), message(new UUID(0, 2), 1, "{}", ""))).encode();

        assertThatThrownBy(() -> Parcel.decode(mixed)).hasMessage("its tasks are of different jobs");
        assertThatThrownBy(() -> Parcel.decode(Arrays.copyOf(mixed, mixed.length - 20)))
                .hasMessage("its header is malformed");
        assertThatThrownBy(() -> Parcel.decode(new byte[0])).isInstanceOf(UnreadableMessageException.class);
    }

    private static TaskMessage message(UUID job, long id, String payload, String instance) {
        TaskMessage.Header header =
                new TaskMessage.Header(job, 0, id, EngineCodec.VERSION, 0, 3, TaskMessage.Timing.allowing(1000));
        return new TaskMessage(header, payload.getBytes(UTF_8), instance.getBytes(UTF_8));
    }
}
