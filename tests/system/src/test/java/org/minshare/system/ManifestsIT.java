package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.harness.Launcher;
import org.minshare.local.Service;
import org.yaml.snakeyaml.Yaml;

/** Renders {@code deploy/kubernetes}, and checks that its parts fit each other and the manual. No cluster is used. */
class ManifestsIT {
    private static final int COMMAND_NOT_FOUND = 127;
    private static final List<JsonNode> RESOURCES = new ArrayList<>();

    @BeforeAll
    static void render() throws Exception {
        Path directory = Launcher.projectRoot().resolve("deploy/kubernetes");
        Launcher.Outcome outcome = Launcher.run(
                new ProcessBuilder("env", "KUBECONFIG=/dev/null", "kubectl", "kustomize", directory.toString()), "");
        assumeTrue(
                outcome.status() != COMMAND_NOT_FOUND || "true".equals(System.getenv("CI")),
                "kubectl is not installed");
        assertThat(outcome.status()).as(outcome.err()).isZero();
        new Yaml().loadAll(outcome.out()).forEach(document -> RESOURCES.add(new ObjectMapper().valueToTree(document)));
    }

    @Test
    void runsThisVersionOfEachService() {
        assertThat(RESOURCES)
                .allMatch(
                        resource -> resource.at("/metadata/namespace").asText().equals("minshare"));
        for (Service service : Service.values()) {
            assertThat(container(service.module()).path("image").asText())
                    .isEqualTo("minshare/" + service.module() + ":" + System.getProperty("minshare.version"));
            assertThat(container(service.module()).path("env").findValuesAsText("key"))
                    .contains("KAFKA_SASL_JAAS_CONFIG");
        }
        assertThat(settings().path("MINSHARE_REPLICATION_FACTOR").asInt()).isGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"enumerator-service, .tasks, -enumerators", "lp-worker-service, .graphs, -lp-workers"})
    void scalesSearchersByTheirCoreAndLogsInToKafka(String service, String topic, String group) {
        JsonNode scaling = resource("ScaledObject", service).path("spec");
        assertThat(scaling.path("maxReplicaCount").asInt())
                .isBetween(1, settings().path("MINSHARE_PARTITIONS").asInt());
        assertThat(scaling.at("/triggers/0/type").asText()).isEqualTo("cpu");
        assertThat(container(scaling.at("/scaleTargetRef/name").asText())
                        .at("/resources/requests/cpu")
                        .asText())
                .isEqualTo("1");

        JsonNode kafka = scaling.at("/triggers/1");
        String prefix = settings().path("MINSHARE_KAFKA_PREFIX").asText();
        assertThat(kafka.at("/metadata/topic").asText()).isEqualTo(prefix + topic);
        assertThat(kafka.at("/metadata/consumerGroup").asText()).isEqualTo(prefix + group);
        assertThat(settings().has(kafka.at("/metadata/bootstrapServersFromEnv").asText()))
                .isTrue();
        JsonNode login = resource(
                        "TriggerAuthentication",
                        kafka.at("/authenticationRef/name").asText())
                .path("spec");
        assertThat(login.findValuesAsText("parameter")).contains("sasl", "tls", "username", "password", "ca");
        assertThat(login.path("configMapTargetRef").findValuesAsText("key"))
                .isNotEmpty()
                .allMatch(settings()::has);
    }

    @Test
    void theManualNamesEveryKeyOfTheSecret() throws IOException {
        List<String> keys = RESOURCES.stream()
                .flatMap(resource -> Stream.of("secretKeyRef", "secretTargetRef")
                        .flatMap(field -> resource.findValues(field).stream()))
                .flatMap(reference -> reference.findValuesAsText("key").stream())
                .toList();
        assertThat(Files.readString(Launcher.projectRoot().resolve("docs/deployment.md")))
                .contains(keys);
    }

    private static JsonNode settings() {
        return resource("ConfigMap", "minshare").path("data");
    }

    private static JsonNode container(String deployment) {
        return resource("Deployment", deployment).at("/spec/template/spec/containers/0");
    }

    private static JsonNode resource(String kind, String name) {
        return RESOURCES.stream()
                .filter(resource -> resource.path("kind").asText().equals(kind)
                        && resource.at("/metadata/name").asText().equals(name))
                .findAny()
                .orElseThrow(() -> new AssertionError("There is no " + kind + " named " + name));
    }
}
