package org.minshare.service.kafka;

import io.smallrye.health.api.Wellness;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Predicate;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/**
 * Reports on Kafka. The gateway and the results service can read jobs without it, so they wait for it only as they
 * start: turning unready in an outage would take them all out of their load balancer.
 */
@Singleton
class KafkaHealth {
    /** A process that starts during an outage serves reads after this long. */
    private static final Duration LONGEST_FIRST_WAIT = Duration.ofMinutes(1);

    private final Instance<KafkaMonitor> monitors;
    private final long startedAt = System.nanoTime();
    private volatile boolean hasWorked;

    KafkaHealth(Instance<KafkaMonitor> monitors) {
        this.monitors = monitors;
    }

    @Produces
    @Wellness
    HealthCheck wellness() {
        return () -> report(this::works);
    }

    @Produces
    @Readiness
    HealthCheck readiness() {
        return () -> report(this::isReady);
    }

    private boolean works(KafkaMonitor kafka) {
        boolean works = kafka.isUp() && kafka.consumersHaveJoined();
        if (works) {
            hasWorked = true;
        }
        return works;
    }

    private boolean isReady(KafkaMonitor kafka) {
        boolean waitedEnough = System.nanoTime() - startedAt > LONGEST_FIRST_WAIT.toNanos()
                && kafka.outage().filter(outage -> !outage.needsOperator()).isPresent();
        return works(kafka) || (!kafka.consumesTasks() && (hasWorked || waitedEnough));
    }

    private HealthCheckResponse report(Predicate<KafkaMonitor> isGood) {
        HealthCheckResponseBuilder report = HealthCheckResponse.named("Kafka").up();
        for (KafkaMonitor kafka : monitors) {
            report.withData("answers", kafka.isUp())
                    .withData("consumersJoined", kafka.consumersHaveJoined())
                    .status(isGood.test(kafka));
            kafka.outage().ifPresent(outage -> report.withData("cause", outage.getMessage()));
        }
        return report.build();
    }
}
