package org.minshare.results.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.messages.TaskMessage.Timing;

class JobClockTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # case                                       | charged | sent | spent | waited |   now | charge
            alone, all wall time counts                  |    1000 | 1010 |    50 |      0 |  1080 |     80
            tasks that overlap count once                |    1150 | 1000 |   180 |      0 |  1200 |     50
            one long task counts in full                 |    1000 | 1000 |  9000 |      0 | 10020 |   9020
            a core shared with another job counts half   |    1100 | 1000 |   100 |    100 |  1200 |     50
            a wait in the outbox does not count          |    1000 | 9000 |    50 |      0 |  9060 |     60
            a wait for a process that is down does not   |    1000 | 1000 |    50 |      0 | 31000 |     50
            a replica whose clock is behind adds nothing |    2000 | 2000 |    50 |      0 |  1900 |      0
            """)
    void charges(String description, long chargedAt, long sentAt, long spent, long waited, long now, long charge) {
        assertThat(JobClock.charge(chargedAt, sentAt, new Timing(60_000, spent, waited, false), now))
                .as(description)
                .isEqualTo(charge);
    }
}
