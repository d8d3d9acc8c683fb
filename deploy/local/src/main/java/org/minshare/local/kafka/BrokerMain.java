package org.minshare.local.kafka;

import static org.minshare.local.process.Ports.LOOPBACK;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The broker's process. Its arguments are the client port and the controller port. */
public final class BrokerMain {
    private static final int NODE = 1;

    // Relative to the working directory, because Kafka would split a full path at any comma in it.
    private static final String LOG_DIRECTORY = "log";

    private BrokerMain() {}

    public static void main(String[] args) throws Exception {
        String clients = LOOPBACK + ":" + args[0];
        String controller = LOOPBACK + ":" + args[1];
        Properties settings = new Properties();
        try (InputStream fixed = BrokerMain.class.getResourceAsStream("broker.properties")) {
            settings.load(fixed);
        }
        settings.setProperty("node.id", String.valueOf(NODE));
        settings.setProperty("log.dirs", LOG_DIRECTORY);
        settings.setProperty("listeners", "CLIENTS://" + clients + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", "CLIENTS://" + clients);
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
        String password = Objects.requireNonNull(System.getenv(LocalKafka.PASSWORD_VARIABLE));
        String logins = LocalKafka.login(password) + " user_" + LocalKafka.USER + "=\"" + password + "\";";
        settings.setProperty("listener.name.clients.plain.sasl.jaas.config", logins);
        settings.setProperty("listener.name.controller.plain.sasl.jaas.config", logins);
        try {
            formatOnce();
            KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
            server.startup();
            Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
            server.awaitShutdown();
        } catch (RuntimeException e) {
            // Kafka's threads would keep a broker that failed to start alive, and the supervisor none the wiser.
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            Runtime.getRuntime().halt(1);
        }
    }

    private static void formatOnce() throws Exception {
        if (!Files.exists(Path.of(LOG_DIRECTORY, "meta.properties"))) {
            new Formatter()
                    .setPrintStream(System.out)
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(LOG_DIRECTORY)
                    .setMetadataLogDirectory(LOG_DIRECTORY)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
    }
}
