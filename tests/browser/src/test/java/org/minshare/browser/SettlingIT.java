package org.minshare.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.minshare.harness.Reply;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;

/** Families who end with something that they can act on: a buy-out, a way out, or their own proposal judged. */
@ExtendWith(Site.Extension.class)
class SettlingIT {
    private static final String SIBLINGS = """
            Item\tAnna\tBen\tClara
            House\t420,000\t380,000\t390,000
            Mortgage\t-120,000\t-120,000\t-120,000
            Bank\t90,000\t\t
            """;

    @Test
    void threeSiblingsGoFromASharedHouseToABuyOut(Site site, Page page) throws Exception {
        page.fill(SIBLINGS);
        page.field("Mark item 2").click();
        page.select("#together", "House");
        page.press("Done");
        page.mark(3, "Money");
        site.solve();
        assertThat(page.texts(".opening")).singleElement().asString().contains("Anna, Ben and Clara, in equal shares");
        assertThat(page.texts(".verdict h2")).containsExactly("Only “House + Mortgage” is shared");

        // Clara values the estate at 360,000, so she, and Ben beside her, must get 120,000: 150,000 beyond the bank's.
        page.press("Settle with money instead");
        page.awaitText("#settle-least", "nothing is shared");
        page.awaitText("#settle-even", "nothing is shared");
        assertThat(page.texts("#settle-sharing .shared")).isNotEmpty();
        assertThat(page.texts("#settle-least .settled-part").get(0)).contains("Worth 150,000", "House + Mortgage");
        assertThat(page.texts("#settle-even .settled-part").get(0)).doesNotContain("Worth 150,000");
        Screenshots.take(site.driver(), "settling-desktop");
        site.driver().manage().window().setSize(new Dimension(360, 740));
        assertThat(page.fits(".wide-table .scroller")).isTrue();
        Screenshots.take(site.driver(), "settling-phone");

        page.field("See this in full: The least payment").click();
        page.awaitText(".verdict.proved h2", "With a payment, nothing is shared");
        assertThat(page.texts(".settlement").get(0))
                .startsWith("Anna keeps House + Mortgage")
                .contains("pays");
        assertThat(page.texts("#bundles .items").toString())
                .contains("from Bank")
                .doesNotContain("%");
        assertThat(site.gateway().job(site.jobId()).at("/result/paid").asText()).isEqualTo("150000");
    }

    @Test
    void aDivorceGoesFromImpossibleToADivisionByOneButton(Site site, Page page) throws Exception {
        page.fill("Item\tMaria\tJoe\nFlat\t250,000\t240,000\nSavings\t40,000\t40,000\nDog\t2,000\t5,000\n");
        page.mark(1, "Can’t be split");
        page.mark(2, "Money");
        page.mark(3, "Can’t be split");
        page.replace(page.find("#entitlements .field:first-child input"), "60%");
        page.replace(page.find("#entitlements .field:last-child input"), "40%");
        site.solve();
        assertThat(page.find(".verdict").getText()).contains("Impossible under these rules", "Flat");
        Screenshots.take(site.driver(), "ways-out-desktop");
        site.driver().manage().window().setSize(new Dimension(360, 740));
        Screenshots.take(site.driver(), "ways-out-phone");

        page.find(".ways-out button").click();
        page.awaitText(".verdict.proved h2", "With a payment, nothing is shared");
        // Joe is due 40% of 285,000, and has the savings and the dog.
        assertThat(page.texts(".payments li").get(0)).startsWith("Pays Joe 69,000");
        Screenshots.take(site.driver(), "buy-out-phone");
        site.driver().manage().window().setSize(new Dimension(1200, 900));
        assertThat(page.texts(".comparison tbody tr:last-child td"))
                .as("Joe's view of both parts, scaled to his 40%")
                .hasSize(2)
                .allMatch(figure -> figure.startsWith("114,000"));
    }

    @Test
    void marksAndPaymentsReachTheJobAndComeBack(Site site, Page page) throws Exception {
        page.fill("Item\tAna\tBo\nBoat\t9000\t7000\nChairs\t600\t1200\nTeapot\t200\t900\n");
        page.field("Mark item 2").click();
        page.replace(page.find("#quantity"), "6");
        page.press("Done");
        page.field("Name of item 3").sendKeys(Keys.chord(Keys.ALT, Keys.ENTER));
        page.select("#eligible", "Promised to Ana");
        page.press("Done");
        page.awaitText(".marks", "Promised to Ana");
        page.replace(page.field("Value of Teapot to Ana"), "250");
        assertThat(page.grid()).contains("Teapot|250|250");
        page.press("Yes, up to a limit");
        page.replace(page.find("#payment-limits input"), "5,000");
        page.press("The gain split evenly");
        page.press("More options");
        page.replace(page.find("#maxWaste"), "5");

        JsonNode instance = site.solve().path("instance");
        Reply.parse("""
                {"values": [[9000, 600, 250], [7000, 1200, 250]], "quantities": {"Chairs": 6},
                 "eligible": {"Teapot": ["Ana"]}, "paymentLimits": {"Ana": 5000}, "paymentRule": "even", "maxWaste": 0.05}
                """)
                .properties()
                .forEach(field -> assertThat(instance.get(field.getKey())).isEqualTo(field.getValue()));
        page.press("Change the values");
        assertThat(page.texts(".marks li")).containsExactly("6 units", "Promised to Ana");
        assertThat(site.solve().path("instance")).isEqualTo(instance);
    }

    @Test
    void aFamilysOwnProposalIsJudged(Page page) {
        page.fill("Item\tAna\tBo\nHouse\t300,000\t280,000\nCash\t40,000\t40,000\n");
        page.mark(2, "Money");
        page.press("Check our own proposal");
        page.select("#holder-0", "Ana");
        page.select("#holder-1", "Split it");
        page.replace(page.find("#portion-1-1"), "30,000");
        page.press("Is this fair?");
        page.awaitText("#holder-1-error", "not to 40,000");
        page.replace(page.find("#portion-1-0"), "10,000");
        page.press("Is this fair?");
        page.awaitText("#proposal-answer h2", "It is not fair");

        page.press("+ Add a payment");
        page.replace(page.find("#paid-0"), "135,000");
        page.press("Is this fair?");
        page.awaitText("#proposal-answer h2", "It is fair");
        assertThat(page.texts("#proposal-answer .reading strong")).containsExactly("175,000", "165,000");
    }
}
