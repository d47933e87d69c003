import { SAMPLE_ACCOUNTS } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import {
  actAs,
  button,
  downloadCsv,
  expectAccessible,
  expectFitsPhone,
  headline,
  link,
  refusal,
  rowOf,
} from "./support/steps";

const FAMILY = "/families/Intellidex";
const TITLE = "February 2026 reconstitution of Intellidex";

test("a family's reconstitution goes from preparation to one public announcement", async ({ page, stranger }) => {
  test.slow();
  const figures = page.getByRole("list", { name: "The reconstitution in figures" });

  await test.step("the analyst prepares what is missing", async () => {
    await actAs(page, SAMPLE_ACCOUNTS.analyst, FAMILY);
    await expect(headline(page)).toHaveText(TITLE);
    await link(page, /^DYI · /).click();
    await button(page, "Withdraw…").click();
    await page.getByRole("dialog").getByLabel("Reason").fill("To be prepared afresh.");
    await button(page, "Withdraw the proposal").click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await page.goto(FAMILY);
    await expect(rowOf(page, "Exceptions", "DYI ·")).toContainText("Not prepared");
    await button(page, "Prepare 1 index again").click();
    await expect(page.getByText("1 prepared, 0 recalculated, 39 unchanged, 0 failed")).toBeVisible({ timeout: 90_000 });
    await expect(figures).toContainText("40 of 40");
    await expectAccessible(page);
  });

  await test.step("one member holds an index back, and two approve the rest", async () => {
    await actAs(page, SAMPLE_ACCOUNTS.chair);
    const tasks = page
      .getByRole("list", { name: "For you" })
      .getByRole("listitem")
      .filter({ hasText: "2026 reconstitution" });
    await expect(tasks).toHaveCount(1);
    await expectAccessible(page);
    await link(tasks, TITLE).click();
    await expect(button(page, "Approve 40 indices")).toBeEnabled();
    await page.getByLabel("Hold back DZC").check();
    await button(page, "Approve 39 indices and hold back 1").click();
    await expect(refusal(page)).toContainText("Say why");
    await page.getByLabel("Why you hold back DZC").fill("Two scores look stale.");
    await expectAccessible(page);
    await button(page, "Approve 39 indices and hold back 1").click();
    await expect(page.getByText("Your vote is cast on 39 indices, and DZC is held back")).toBeVisible();

    await actAs(page, SAMPLE_ACCOUNTS.member2, FAMILY);
    await expect(rowOf(page, "Exceptions", "DZC ·")).toContainText("Two scores look stale.");
    await page.setViewportSize({ width: 390, height: 844 });
    await expectAccessible(page);
    await button(page, "Approve 39 indices").click();
    await expect(figures).toContainText("39Approved");
    await page.setViewportSize({ width: 1440, height: 900 });
  });

  await test.step("the publisher checks and releases it", async () => {
    await stranger.goto("/announcements");
    await expect(stranger.getByRole("main")).not.toContainText("Intellidex");
    await actAs(page, SAMPLE_ACCOUNTS.publisher, FAMILY);
    await link(page, "Check and publish the announcement").click();
    await expect(page.getByText("DZC: Held back.")).toBeVisible();
    await expectAccessible(page);
    await button(page, "Publish for 39 indices now").click();
    await expect(page.getByText("Published as INTELLIDEX-2026-02")).toBeVisible();
  });

  await test.step("the public finds one announcement, with a file for each index", async () => {
    await stranger.reload();
    await expect(rowOf(stranger, "Announcements", "2026 reconstitution")).toHaveCount(1);
    await link(stranger, TITLE).click();
    await expect(headline(stranger)).toContainText("takes effect before the open on Wednesday");
    await expect(stranger.getByRole("link", { name: /^CSV file of/ })).toHaveCount(39);
    await expect(stranger.getByRole("main")).not.toContainText(/\bDZC\b|look stale/);
    await expect(stranger.getByRole("table")).not.toContainText("Effective");
    await expectAccessible(stranger);
    await expectFitsPhone(stranger);
    const rows = await downloadCsv(stranger, link(stranger, "CSV file of DYI"));
    expect(new Set(rows.map(({ index }) => index))).toEqual(new Set(["DYI"]));
    expect(rows.filter(({ change }) => change !== "remove")).toHaveLength(100);
    expect(await (await stranger.request.get("/announcements/feed.xml")).text()).toContain("INTELLIDEX-2026-02");
    expect((await stranger.request.get("/announcements/DZC-0001/changes.csv")).status()).toBe(404);
  });

  await test.step("the family closes into effect, and the held-back index stops short", async () => {
    await page.goto(FAMILY);
    await button(page, "Close forward…").click();
    await button(page, "Effective date").click();
    await button(page, /^Close through/).click();
    const report = page.getByRole("dialog").getByRole("status").filter({ hasText: "39 indices are closed" });
    await expect(report).toContainText(/DZC: .* is not announced/, { timeout: 90_000 });
  });
});
