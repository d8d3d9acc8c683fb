package org.minshare.local;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.minshare.local.process.StartException;

/** The gateway's certificate and key. */
record TlsFiles(Path certificateFile, Path keyFile, Certificate certificate) {
    // The gateway opens the files through these links in its working directory: Quarkus splits a path at any comma.
    static final String CERTIFICATE_LINK = "certificate.pem";
    static final String KEY_LINK = "key.pem";

    private static final Pattern PLAIN_KEY =
            Pattern.compile("-----BEGIN (RSA |EC )?PRIVATE KEY-----\\s+(?!Proc-Type)\\S");

    static TlsFiles read(Path certificateFile, Path keyFile) throws StartException {
        byte[] certificate = contents("--tls-cert", certificateFile);
        if (!PLAIN_KEY
                .matcher(new String(contents("--tls-key", keyFile), ISO_8859_1))
                .find()) {
            throw new StartException(
                    "--tls-key " + keyFile + " holds no private key in PEM format without a passphrase.");
        }
        // Java would also read DER, which the gateway does not, and stumbles over a key in the same file.
        int start = new String(certificate, ISO_8859_1).indexOf("-----BEGIN CERTIFICATE-----");
        String complaint = "--tls-cert " + certificateFile + " holds no certificate in PEM format.";
        if (start < 0) {
            throw new StartException(complaint);
        }
        try {
            Certificate first = CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(certificate, start, certificate.length - start));
            return new TlsFiles(certificateFile.toAbsolutePath(), keyFile.toAbsolutePath(), first);
        } catch (CertificateException e) {
            throw new StartException(complaint);
        }
    }

    private static byte[] contents(String flag, Path file) throws StartException {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new StartException(flag + " " + file + (Files.exists(file) ? " can't be read." : " does not exist."));
        }
    }

    void linkInto(Path directory) throws IOException {
        Files.createSymbolicLink(directory.resolve(CERTIFICATE_LINK), certificateFile);
        Files.createSymbolicLink(directory.resolve(KEY_LINK), keyFile);
    }

    /** Trusts this certificate and no other, under any name: it need not list the address that {@code up} calls. */
    SSLContext clientContext() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {new OnlyCertificate(certificate)}, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new AssertionError("Every Java platform has TLS.", e);
        }
    }
}
