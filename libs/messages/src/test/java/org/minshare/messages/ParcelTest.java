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
        Parcel parcel = new Parcel(
                List.of(work(JOB, 4, "{}", instance), work(JOB, 5, "[]", instance), work(JOB, 9, "", instance)));

        assertThat(Parcel.decode(parcel.encode())).usingRecursiveComparison().isEqualTo(parcel);
    }

    @Test
    void theInstanceTravelsOnce() {
        Parcel parcel = new Parcel(List.of(work(JOB, 4, "{}", "[[1,2]]"), work(JOB, 5, "{}", "[[1,2]]")));

        assertThat(new String(parcel.encode(), UTF_8)).containsOnlyOnce("[[1,2]]");
    }

    @Test
    void aTaskAloneIsAParcel() {
        Work alone = work(JOB, 4, "{}", "[[1,2]]");

        assertThat(new Parcel(List.of(alone)).encode()).isEqualTo(alone.encode());
    }

    @Test
    void largeTasksGoInParcelsOfTheirOwnAndInOrder() {
        String large = "1".repeat(600_000);
        List<Work> works =
                List.of(work(JOB, 0, "", ""), work(JOB, 1, "", ""), work(JOB, 2, large, ""), work(JOB, 3, "", ""));

        assertThat(Parcel.pack(works))
                .extracting(Parcel::works)
                .containsExactly(works.subList(0, 2), works.subList(2, 3), works.subList(3, 4));
    }

    @Test
    void refusesMixedJobsAndATornHeader() {
        byte[] mixed = new Parcel(List.of(work(JOB, 0, "{}", ""), work(new UUID(0, 2), 1, "{}", ""))).encode();

        assertThatThrownBy(() -> Parcel.decode(mixed)).hasMessage("its tasks are of different jobs");
        assertThatThrownBy(() -> Parcel.decode(Arrays.copyOf(mixed, mixed.length - 20)))
                .hasMessage("its header is malformed");
        assertThatThrownBy(() -> Parcel.decode(new byte[0])).isInstanceOf(UnreadableMessageException.class);
    }

    private static Work work(UUID job, long id, String payload, String instance) {
        Work.Header header = new Work.Header(job, 0, id, EngineCodec.VERSION, 0, 3, Work.Timing.allowing(1000));
        return new Work(header, payload.getBytes(UTF_8), instance.getBytes(UTF_8));
    }
}
