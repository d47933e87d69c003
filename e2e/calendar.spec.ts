import { readFile } from "node:fs/promises";
import ICAL from "ical.js";
import { SAMPLE_ACCOUNTS, STORY } from "@/lib/sample/story";
import { YEAR_STORY } from "@/lib/sample/year/story";
import { expect, test } from "./support/fixtures";
import {
  actAs,
  approve,
  button,
  expectAccessible,
  headline,
  link,
  publish,
  rowOf,
  putToTheVote,
} from "./support/steps";

const { analyst, chair, member2, publisher, administrator } = SAMPLE_ACCOUNTS;

function daysOf(file: string, summary: RegExp): string[] {
  const events = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents("vevent").map((each) => new ICAL.Event(each));
  return events.filter((event) => summary.test(event.summary)).map(({ startDate }) => String(startDate));
}

test("a postponement goes to its announcement, and the calendar and its file follow", async ({ page, stranger }) => {
  test.slow();
  const day = (date: string) => page.locator(".day").filter({ has: page.locator(`time[datetime="${date}"]`) });
  const removal = /Takes effect.* leaves IPAVE/;
  let subscription = "";

  await test.step("the calendar has the sample's change on the day that it was postponed to", async () => {
    await actAs(page, analyst, "/calendar");
    await expect(headline(page)).toHaveText("Calendar: March 2026");
    await expect(day(STORY.rebalance.effective)).toContainText(STORY.rebalance.title);
    await expect(day(YEAR_STORY.next.date)).toContainText(YEAR_STORY.next.title);
    await expectAccessible(page);
    const [download] = await Promise.all([page.waitForEvent("download"), link(page, "Export (iCalendar)").click()]);
    expect(daysOf(await readFile(await download.path(), "utf8"), removal)).toEqual([YEAR_STORY.change.postponedTo]);
    await button(page, "Subscribe…").click();
    await button(page, "Make my address").click();
    const { pathname, search } = new URL(await page.getByLabel("Your address").inputValue());
    subscription = pathname + search;
    await button(page, "Close").click();
    expect((await stranger.request.get(pathname)).status()).toBe(401);
  });

  await test.step("it is postponed again, by a vote and an announcement", async () => {
    await link(day(YEAR_STORY.change.postponedTo), removal).click();
    await expect(page.getByText("Postponed to Fri 20 Mar 2026")).toBeVisible();
    await link(page, "Postpone or cancel").click();
    await button(page, "A week later").click();
    await expect(rowOf(page, "The change, on its new date", "Removed")).toContainText("Fri 27 Mar 2026");
    await page.getByLabel("Reason").fill("The sale has slipped by another week.");
    await expectAccessible(page);
    const proposal = await putToTheVote(page);
    for (const member of [chair, member2]) {
      await actAs(page, member, proposal);
      await approve(page);
    }
    await actAs(page, publisher, proposal);
    const notice = await publish(page);

    await stranger.goto(notice);
    await expect(headline(stranger)).toContainText(
      "is postponed, and takes effect before the open on Friday 27 March 2026",
    );
    await expect(rowOf(stranger, "Changes", "Removed")).toContainText("Fri 27 Mar 2026");
    await expectAccessible(stranger);
    await stranger.locator('a[href^="/announcements/IPAVE-"]:not([download])').first().click();
    await expect(headline(stranger)).toContainText("Friday 20 March 2026");
    await expect(stranger.locator(`a[href="${notice}"]`).first()).toBeVisible();
    expect(daysOf(await (await stranger.request.get(subscription)).text(), removal)).toEqual(["2026-03-27"]);
  });

  await test.step("an administrator sees what a closure moves, and adds it", async () => {
    await actAs(page, administrator, "/calendar");
    await link(page, "Add a market closure").click();
    await expect(page.getByLabel("Acting as")).toBeEnabled();
    await page.getByLabel("Day").fill("2026-03-27");
    await expect(rowOf(page, "Dates that move", "leaves IPAVE")).toContainText("Mon 30 Mar 2026");
    await page.getByLabel("Reason").fill("A day of mourning");
    await expectAccessible(page);
    await button(page, "Close the market on Fri 27 Mar 2026").click();
    await expect(day("2026-03-27")).toContainText("A day of mourning", { timeout: 90_000 });
    await expect(day("2026-03-30")).toContainText(removal);
    await page.setViewportSize({ width: 390, height: 844 });
    await expectAccessible(page);
  });
});
