import type { Page } from "@playwright/test";
import { CLOSES_STORY } from "@/lib/sample/closes/story";
import { OFIN_STORY, SAMPLE_ACCOUNTS as AS } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import {
  actAs,
  approve,
  button,
  chooseFiles,
  csvFile,
  expectAccessible,
  headline,
  link,
  publish,
  rowOf,
  putToTheVote,
} from "./support/steps";

async function carry(page: Page) {
  const proposal = await putToTheVote(page);
  await expectAccessible(page);
  for (const voter of [AS.chair, AS.member2]) {
    await actAs(page, voter, proposal);
    await approve(page);
  }
  await actAs(page, AS.publisher, proposal);
  return publish(page);
}

async function confirm(page: Page, opener: string, field: string, text: string, act: string | RegExp) {
  await button(page, opener).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel(field).fill(text);
  await expectAccessible(page);
  await button(dialog, act).click();
  await expect(dialog).toHaveCount(0);
}

test("a close with exceptions waits for a reason, a held count is confirmed, and publication is suspended", async ({
  page,
  stranger,
}) => {
  await actAs(page, AS.analyst, "/data");
  await chooseFiles(page, csvFile("late.csv", "date,symbol,close", `2026-03-06,${CLOSES_STORY.restated.symbol},280`));
  await expect(rowOf(page, "Imports", "late.csv")).toBeVisible();
  await page.goto("/indices/OFIN/close");
  await expect(page.getByText("The close of OFIN on Fri 6 Mar 2026 needs sign-off")).toBeVisible();
  await expect(rowOf(page, "Share counts on hold", OFIN_STORY.heldJump.symbol)).toBeVisible();
  await expectAccessible(page);
  await confirm(page, "Confirm…", "Source of the confirmation", "In its filing.", "Confirm the count");
  await expect(page.getByText(`1 share change (${OFIN_STORY.heldJump.symbol})`)).toBeVisible();

  await actAs(page, AS.publisher, "/indices/OFIN/close");
  await confirm(page, "Delay or suspend…", "Reason", "We are checking a price.", "Withhold the levels");
  await confirm(page, "Accept and close…", "Reason", "The exchange confirms it.", /^Accept, and close/);
  await expect(headline(page)).toContainText("Monday 9 March 2026");
  await stranger.goto("/public/OFIN");
  await expect(stranger.getByText("Publication is delayed")).toBeVisible();
  await expect(stranger.getByText("The latest published level is that of Thursday 5 March 2026")).toBeVisible();

  await link(page, "The close of Fri 6 Mar 2026").click();
  await expect(page.getByText("The exchange confirms it.")).toBeVisible();
  await expect(page.getByRole("table", { name: "What moved the level" }).getByRole("row").nth(1)).toContainText(
    CLOSES_STORY.restated.symbol,
  );
  await expectAccessible(page);
  await page.goto("/closes");
  await expect(rowOf(page, "Indices", "OFIN")).toContainText("Delayed");
  await expectAccessible(page);
});

test("the committee chooses on a rights issue, and restates a level", async ({ page, stranger }) => {
  await actAs(page, AS.analyst, "/closes/actions");
  await expectAccessible(page);
  await link(rowOf(page, "Coming up", "IPAVE"), "See the options").click();
  await page.getByRole("radio", { name: "Do not take up the rights" }).check();
  await expect(page.getByText("has announced a treatment")).toContainText(/IPAVE-\d{4}/);
  await page.getByRole("textbox", { name: "Reason" }).fill("Funds cannot subscribe in time.");
  await expect(page.getByRole("listitem").filter({ hasText: "Proposed" })).toContainText("Do not take up the rights");
  await expectAccessible(page);
  await stranger.goto(await carry(page));
  await expect(headline(stranger)).toContainText("IPAVE will not take up the rights");

  await actAs(page, AS.analyst);
  await link(page, "See the levels").click();
  await expect(page.getByText(`The close of ${CLOSES_STORY.restated.symbol} is`)).toBeVisible();
  await expectAccessible(page);
  const notice = await carry(page);
  await stranger.goto(notice);
  await expect(headline(stranger)).toHaveText(
    "OFIN restates 3 closes from Tuesday 3 March 2026 to Thursday 5 March 2026",
  );
  await page.goto(`/indices/OFIN/history/${CLOSES_STORY.corrected.date}`);
  // The sample's earlier restatement reached this day's total return too, so both stay on record.
  await expect(page.getByText("First published as")).toContainText("restated by OFIN-0003");
  await expect(page.getByText("Then published as")).toContainText(notice.split("/").at(-1)!);
});
