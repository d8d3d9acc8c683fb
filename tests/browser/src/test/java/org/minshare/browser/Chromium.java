package org.minshare.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The installed Chromium, headless, and unable to reach anything but loopback. */
final class Chromium implements AutoCloseable {
    static final String MISSING = "The browser tests need chromium and chromedriver on the PATH,"
            + " or their paths in CHROMIUM and CHROMEDRIVER.";

    private static final Optional<Path> BROWSER = find("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    private static final Optional<Path> DRIVER = find("CHROMEDRIVER", "chromedriver");
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--window-size=1200,900",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;

    Chromium(Path downloads) throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(BROWSER.orElseThrow().toFile())
                .addArguments(FLAGS)
                .setExperimentalOption(
                        "prefs",
                        Map.of("download.default_directory", downloads.toString(), "intl.accept_languages", "en-US"));
        options.setPageLoadTimeout(Page.PATIENCE);
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root with it.
        }
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(DRIVER.orElseThrow().toFile())
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            driver = new RemoteWebDriver(service.getUrl(), options, false);
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
    }

    static boolean isInstalled() {
        return BROWSER.isPresent() && DRIVER.isPresent();
    }

    RemoteWebDriver driver() {
        return driver;
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }

    private static Optional<Path> find(String variable, String... names) {
        return Optional.ofNullable(System.getenv(variable))
                .map(Path::of)
                .or(() -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(directory -> Arrays.stream(names).map(name -> Path.of(directory, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }
}
