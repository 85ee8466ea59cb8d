package org.ardls.workbench;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** The owner sets up segments and switches between them, in a browser. */
class SegmentPagesTest extends BrowserTest {
    @Test
    void theMeetingKeepsItsSegmentWhileAnswersComeIn() {
        owner.create(SegmentsTest.teams("aaaaabbbbbb"));
        visit("/studies/1/meeting");
        browser.await(() -> browser.text("#panel").contains("resamples of the 11 people"));
        browser.driver.findElement(By.linkText("By team")).click();
        browser.await(() -> browser.text("#panel").contains("Team a (5)"));
        browser.audit("meeting-segments");
        browser.driver.findElement(By.linkText("Team a (5)")).click();
        browser.await(() -> browser.text("#panel").contains("resamples of the 5 people"));
        owner.invite("1", "Zoe").answer(SegmentsTest.CAR, "A", "B", 9).expect(204);
        owner.form("/studies/1/segments/attributes", "table", "Name;team\nZoe;Team a")
                .expect(303);
        browser.await(() -> browser.text("#panel").contains("resamples of the 6 people"));
        browser.audit("meeting-segment");
    }

    @Test
    void aQuestionOnJoiningLeadsToASegmentsParts() {
        owner.create(CARS);
        visit("/studies/1/segments");
        browser.driver.findElement(By.id("attribute")).sendKeys("Your team");
        browser.driver.findElement(By.id("choices")).sendKeys("Finance\nOps");
        browser.driver.findElement(By.cssSelector("#ask button")).click();
        browser.await(() -> browser.text("#questions").contains("Finance; Ops"));
        browser.driver.findElement(By.xpath("//option[.='Your team: Finance']")).click();
        browser.driver.findElement(By.xpath("//label[span='Price']")).click();
        browser.driver.findElement(By.cssSelector("#give button")).click();
        browser.await(() -> browser.texts("#parts li strong").equals(List.of("Your team: Finance")));
        browser.audit("segments");
        visit("/join?token=" + owner.form("/studies/1/open-link").find("token=(\\w+)"));
        browser.driver.findElement(By.xpath("//option[.='Finance']")).click();
        browser.audit("join-question");
        browser.driver.findElement(By.cssSelector("button.primary")).click();
        browser.await(() -> browser.text("main").contains("1 short question"));
    }
}
