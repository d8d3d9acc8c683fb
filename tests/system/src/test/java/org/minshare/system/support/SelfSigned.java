package org.minshare.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.minshare.harness.Launcher;

/** A certificate for one address and its key as PEM files, and a client's context that trusts it. */
public record SelfSigned(Path certificate, Path key, SSLContext trust) {
    private static final String ALIAS = "server";
    private static final String PASSWORD = "not-a-secret";

    public static SelfSigned create(Path directory, String address) throws Exception {
        Path file = Files.createDirectories(directory).resolve("store.p12");
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.command().addAll(List.of("-genkeypair", "-keyalg", "EC", "-alias", ALIAS, "-dname", "CN=minshare"));
        keytool.command()
                .addAll(List.of("-ext", "san=ip:" + address, "-keystore", file.toString(), "-storepass", PASSWORD));
        Launcher.Outcome outcome = Launcher.run(keytool, "");
        assertThat(outcome.status()).as(outcome.out()).isZero();

        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        managers.init(store);
        SSLContext trust = SSLContext.getInstance("TLS");
        trust.init(null, managers.getTrustManagers(), null);
        return new SelfSigned(
                writePem(
                        directory.resolve("cert.pem"),
                        "CERTIFICATE",
                        store.getCertificate(ALIAS).getEncoded()),
                writePem(
                        directory.resolve("key.pem"),
                        "PRIVATE KEY",
                        store.getKey(ALIAS, PASSWORD.toCharArray()).getEncoded()),
                trust);
    }

    private static Path writePem(Path file, String label, byte[] content) throws IOException {
        return Files.write(
                file,
                List.of(
                        "-----BEGIN " + label + "-----",
                        Base64.getMimeEncoder().encodeToString(content),
                        "-----END " + label + "-----"));
    }
}
