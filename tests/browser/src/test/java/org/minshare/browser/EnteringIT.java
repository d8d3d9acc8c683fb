package org.minshare.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.TAB;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.minshare.harness.Reply;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The ways to get values and options into the form. */
@ExtendWith(Site.Extension.class)
class EnteringIT {
    private static final String TABLE = "Item\tAna\tBo\nHouse\t90\t60\nCar\t10\t40\nBoat\t0\t20\n";

    @Test
    void anEstateIsTypedAndSolvedByKeyboardAlone(Page page) {
        tabTo(page, "Name of person 1");
        page.type("Ana", TAB, "Bo", TAB, "House", TAB, "90", TAB, "90", ARROW_LEFT, ARROW_LEFT, ARROW_LEFT);
        page.type(ENTER, "10", TAB, "10", ARROW_LEFT, ARROW_LEFT, ARROW_LEFT, ARROW_LEFT, "Car", ESCAPE);
        assertThat(page.grid()).startsWith("Ana|Bo", "House|90|90", "Car|10|10");
        tabTo(page, "Divide fairly");
        page.type(ENTER);

        page.awaitText(".verdict h2", "Only “House” is shared");
        assertThat(page.texts(".verdict .badge")).containsExactly("Proved: fair, with the least sharing");
        assertThat(page.texts(".shared-item strong")).containsExactlyInAnyOrder("55.56%", "44.44%");
        assertThat(page.texts(".reading"))
                .hasSize(2)
                .allMatch(text -> text.matches("50\\S* Exactly their fair share of 50\\S*"));
        assertThat(page.focused().getTagName()).isIn("h1", "h2");
    }

    @Test
    void anErrorAppearsAtItsCellAndCanBeCorrected(Site site, Page page) throws Exception {
        page.fill(TABLE);
        WebElement cell = page.field("Value of Car to Bo");
        for (String slip : new String[] {"lots", "4 or 5"}) {
            page.replace(cell, slip);
            page.press("Divide fairly");
            page.awaitText("td .field-error", slip);
            assertThat(page.focused()).isEqualTo(cell);
            assertThat(page.find("#" + cell.getDomAttribute("aria-describedby")).getText())
                    .contains(slip);
        }

        page.replace(cell, "$1,200.50");
        page.replace(page.field("Value of Boat to Bo"), "100000000000000001");
        assertThat(page.texts(".field-error")).isEmpty();
        assertThat(solve(site, page).at("/values/1").toString().replace("\"", ""))
                .isEqualTo("[60,1200.5,100000000000000001]");

        page.press("Change the values");
        assertThat(page.grid()).containsExactly("Ana|Bo", "House|90|60", "Car|10|1200.5", "Boat|0|100000000000000001");
    }

    @Test
    void aTypedNumberWithTwoReadingsFollowsTheLocaleAndIsShownBack(Site site, Page page) throws Exception {
        page.fill(TABLE);
        page.replace(page.field("Value of House to Ana"), "420,000");
        page.replace(page.field("Value of House to Bo"), "240.000");
        assertThat(page.texts(".shown-back:not(:empty)")).containsExactly("read as 420000", "read as 240");
        assertThat(solve(site, page).path("values")).isEqualTo(Reply.parse("[[420000, 10, 0], [240, 40, 20]]"));
    }

    @Test
    void pastedCellsLandInPlaceAndCanBeTakenBack(Page page) {
        page.fill(TABLE);
        page.paste("1\t2\n3\t4\n5\t6\n", page.field("Value of Boat to Ana"));
        assertThat(page.grid()).endsWith("Car|10|40", "Boat|1|2", "|3|4", "|5|6");
        page.press("Undo");
        assertThat(page.grid()).endsWith("Car|10|40", "Boat|0|20", "||");
    }

    @Test
    void aRefusedTableOpensWithItsBadCellSelected(Page page) {
        page.paste(TABLE.replace("40", "forty"), page.field("Name of item 1"));
        page.awaitText("#paste-notice", "forty");
        page.type("45");
        page.press("Use this table");
        page.awaitText("#import-notice", "Read 2 people and 3 items");
        assertThat(page.grid()).contains("Car|10|45");
    }

    @Test
    void aSquareTableIsAskedAbout(Page page) {
        page.press("Paste a table");
        page.paste("\tHouse\tCar\nAna\t9\t2\nBo\t5\t3\n", page.find("#paste-text"));
        page.press("Use this table");
        page.awaitText("dialog[open]", "Which way round is this table?");
        assertThat(page.texts("dialog[open]").toString()).doesNotContain("--rows");
        page.press("Each row is a person");
        page.awaitText("#import-notice", "Read 2 people and 2 items");
        assertThat(page.grid()).containsExactly("Ana|Bo", "House|9|5", "Car|2|3");
    }

    @Test
    void aWorkbookIsUploaded(Site site, Page page) throws Exception {
        Path file = site.scratch.resolve("Aunt Vera.xlsx");
        writeWorkbook(file, "priceless");
        site.driver().findElement(By.id("file")).sendKeys(file.toString());
        page.awaitText("#import-notice .error", "priceless");

        writeWorkbook(file, 0.1);
        site.driver().findElement(By.id("file")).sendKeys(file.toString());
        page.awaitText("#import-notice", "Read 2 people and 2 items from Aunt Vera.xlsx");
        assertThat(page.grid()).containsExactly("Zoë|Bo", "Flat|250000|240000", "Clock|300|0.1");
        assertThat(solve(site, page).path("name").asText()).isEqualTo("Aunt Vera");
    }

    @Test
    void everyOptionReachesTheJob(Site site, Page page) throws Exception {
        page.fill(TABLE);
        page.press("As a fair market would");
        page.replace(page.find("#entitlements input"), "3");
        assertThat(page.texts("#entitlements .hint")).containsExactly("is due 75%", "is due 25%");
        page.mark(2, "Can’t be split");
        page.press("More options");
        page.press("+ Add a rule");
        page.replace(page.field("At least"), "1/2");
        page.replace(page.find("#minimums input"), "20");
        page.replace(page.find("#sharing-costs input"), "4");
        page.find("#objective").sendKeys("The value");
        page.find("#tieBreak").sendKeys("Take the first");
        page.replace(page.find("#tolerance"), "0.25");
        page.replace(page.find("#timeLimit"), "999999");
        page.press("Divide fairly");
        page.awaitText("#timeLimit-error", "24 hours");
        page.replace(page.find("#timeLimit"), "90");
        site.driver().navigate().refresh();

        assertThat(solve(site, page)).isEqualTo(Reply.parse("""
                {"agents": ["Ana", "Bo"], "objects": ["House", "Car", "Boat"], "values": [[90, 10, 0], [60, 40, 20]],
                 "fairness": "max-nash", "objective": "shared-value", "entitlements": {"Ana": 3},
                 "sharingCosts": {"House": 4}, "minUtilities": {"Ana": 20}, "indivisible": ["Car"],
                 "constraints": [{"terms": [{"agent": "Ana", "object": "House"}], "atLeast": 0.5}],
                 "tolerance": 0.25, "tieBreak": "first", "timeLimitSeconds": 90}
                """));
    }

    /** Returns the instance as the gateway stored it. */
    private static JsonNode solve(Site site, Page page) throws Exception {
        page.press("Divide fairly");
        page.find(".verdict");
        return site.gateway().job(site.jobId()).path("instance");
    }

    private static void tabTo(Page page, String name) {
        page.await("Tab to reach " + name, () -> {
            page.type(TAB);
            return page.focused().getAccessibleName().equals(name);
        });
    }

    private static void writeWorkbook(Path file, Object lastCell) throws Exception {
        Object[][] rows = {{"Item", "Zoë", "Bo"}, {"Flat", 250_000, 240_000}, {"Clock", 300, lastCell}};
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Estate");
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < rows[row].length; column++) {
                    if (rows[row][column] instanceof Number number) {
                        sheet.value(row, column, number);
                    } else {
                        sheet.value(row, column, rows[row][column].toString());
                    }
                }
            }
        }
    }
}
