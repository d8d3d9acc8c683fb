package org.minshare.browser;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** What a user can do on the page and see of it. Controls are found by their words, as a screen reader finds them. */
final class Page {
    static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Keys SHORTCUT = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;

    /** Chromium logs each refusal by the API, and the tests provoke some. */
    private static final Pattern REFUSAL = Pattern.compile("/v1/\\S* - Failed to load resource: .* status of 40[014]");

    /** Chromium may ask for this when {@link Site#open} passes by an address that is no page. */
    private static final String DEFAULT_ICON = "/favicon.ico";

    private final RemoteWebDriver driver;

    Page(RemoteWebDriver driver) {
        this.driver = driver;
    }

    /** Returns the first element in sight that matches, once there is one. */
    WebElement find(String selector) {
        return find(By.cssSelector(selector));
    }

    WebElement field(String label) {
        return find("[aria-label='" + label + "']");
    }

    /** Presses the button, link, choice or fold whose words start so. */
    void press(String words) {
        String within =
                driver.findElements(By.cssSelector("dialog[open]")).isEmpty() ? "" : "(//dialog[@open])[last()]";
        find(By.xpath("%s//*[self::button or self::a or self::label or self::summary]".formatted(within)
                        + "[starts-with(normalize-space(), '%s')]".formatted(words)))
                .click();
    }

    void replace(WebElement field, String text) {
        field.sendKeys(Keys.chord(SHORTCUT, "a"), Keys.BACK_SPACE, text);
    }

    /** Types wherever the focus is. */
    void type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    /** Pastes through the browser's clipboard, as from a spreadsheet. */
    void paste(String text, WebElement field) {
        driver.executeScript("""
                const text = arguments[0];
                addEventListener("copy", (event) => {
                    event.clipboardData.setData("text/plain", text);
                    event.preventDefault();
                }, { once: true });
                """, text);
        field.sendKeys(Keys.chord(SHORTCUT, "c"), Keys.chord(SHORTCUT, "v"));
    }

    /** Fills the empty grid from tab-separated text whose first line names the people, by no reader. */
    void fill(String table) {
        paste(table.substring(table.indexOf('\t') + 1, table.indexOf('\n')), field("Name of person 1"));
        paste(table.substring(table.indexOf('\n') + 1), field("Name of item 1"));
    }

    /** Marks the item in a row, counted from 1, with one of the dialog's choices. */
    void mark(int row, String choice) {
        field("Mark item " + row).click();
        press(choice);
        press("Done");
    }

    /** Picks an entry, by its words, in the list that matches. */
    void select(String selector, String words) {
        new Select(find(selector)).selectByVisibleText(words);
    }

    /** Whether nothing on the page, or in what matches, is cut off or must be scrolled to sideways. */
    boolean fits(String selector) {
        return Boolean.TRUE.equals(driver.executeScript("""
                return [document.documentElement, ...document.querySelectorAll(arguments[0])]
                    .every((node) => node.scrollWidth <= node.clientWidth);
                """, selector));
    }

    /** Returns the grid's fields, a line per row with a bar between cells. */
    List<String> grid() {
        return strings("""
                return [...document.querySelectorAll("#grid tr")]
                    .map((row) => [...row.querySelectorAll("input")].map((input) => input.value).join("|"));
                """);
    }

    /** Returns the text of everything that matches, with single spaces. */
    List<String> texts(String selector) {
        return strings("""
                return [...document.querySelectorAll(arguments[0])]
                    .map((node) => node.innerText.replace(/\\s+/g, " ").trim());
                """, selector);
    }

    void awaitText(String selector, String text) {
        await(selector + " to show " + text, () -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
    }

    void await(String what, BooleanSupplier condition) {
        waiting(what).until(unused -> condition.getAsBoolean());
    }

    /** Returns the script errors and policy violations since the last call. */
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .filter(REFUSAL.asPredicate().negate())
                .filter(message -> !message.contains(DEFAULT_ICON))
                .toList();
    }

    private WebElement find(By locator) {
        return waiting(locator.toString())
                .until(unused -> driver.findElements(locator).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst()
                        .orElse(null));
    }

    private WebDriverWait waiting(String what) {
        WebDriverWait wait = new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50));
        wait.ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + ", on a page that says: " + texts("body"));
        return wait;
    }

    private List<String> strings(String script, Object... arguments) {
        return ((List<?>) driver.executeScript(script, arguments))
                .stream().map(String::valueOf).toList();
    }
}
