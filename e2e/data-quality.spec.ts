import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import readWorkbook from "read-excel-file/universal";
import { DEFECTS } from "@/lib/sample/quality/story";
import { IPAVE_STORY, SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import { actAs, button, csvFile, downloadCsv, expectAccessible, headline, link, refusal, rowOf } from "./support/steps";

const { spike, unrecordedSplit, resent, vanishes } = DEFECTS;

async function downloadXlsx(page: Page, control: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  const sheets = await readWorkbook(new Uint8Array(await readFile(await download.path())).buffer);
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
}

test("an analyst fixes one finding, dismisses another, and fills in blanks", async ({ page }) => {
  await actAs(page, AS.analyst);
  await link(page, new RegExp(`^Share count spikes: ${spike.symbol}, .* of HGX`)).click();
  await expect(page.getByLabel("Shares on the first day")).toBeFocused();
  await expectAccessible(page);

  await link(page, "Data checks").click();
  await expect(rowOf(page, "Findings", spike.symbol)).toContainText("of HGX");
  await expectAccessible(page);
  await button(page, /^Missing closes/).click();
  await button(rowOf(page, "Findings", vanishes.symbol), "Dismiss").click();
  await button(page, "Dismiss this finding").click();
  await expect(refusal(page)).toContainText("Say why");
  await page.getByLabel("Reason").fill("It was halted.");
  await button(page, "Dismiss this finding").click();
  await expect(rowOf(page, "Findings", vanishes.symbol)).toHaveCount(0);

  await button(page, /^Jump/).click();
  await link(rowOf(page, "Findings", unrecordedSplit.symbol), "Fix").click();
  await expect(page.getByLabel("New shares")).toHaveValue("2");
  await page.getByLabel("Reason for the action").fill("The company's announcement.");
  await button(page, "Enter the action").click();
  await expect(page.getByRole("status").filter({ hasText: "Saved" })).toContainText("splits 2 for 1 on 9 Feb 2026");

  // The address that a stopped close gives.
  await page.goto(`/data/checks?symbol=${resent.symbol}&date=${resent.on}`);
  const close = page.getByLabel("Close on 2 Mar 2026");
  await expect(button(page, "Correct")).toBeEnabled();
  await expect(close).toBeFocused();
  const right = (Number(await close.inputValue()) / 10).toFixed(2);
  await close.fill(right.replace(".", ","));
  await page.getByLabel("Reason for these figures").fill("The point had slipped.");
  await button(page, "Correct 1 day").click();
  await expect(refusal(page)).toContainText("is not a figure");
  await close.fill(right);
  await button(page, "Correct 1 day").click();
  await expect(page.getByRole("status").filter({ hasText: "Saved" })).toContainText(`is $${right}, not`);

  await page.goto("/data/coverage");
  await expectAccessible(page);
  await link(page, IPAVE_STORY.indexSymbol).click();
  await rowOf(page, "What IPAVE reads", "US revenue share").getByRole("link").click();
  await expect(headline(page)).toHaveText("Securities");
  await expectAccessible(page);
  for (const { symbol } of IPAVE_STORY.noRevenueShare.slice(1)) await page.getByLabel(`Tick ${symbol}`).check();
  await button(page, "Edit the 2 ticked").click();
  await page.getByLabel("Value").fill("20%");
  await page.getByLabel("Reason").fill("Their annual reports.");
  await button(page, "Change 2 securities").click();
  await expect(page.getByText("Changed 2 securities")).toBeVisible();
  await expect(rowOf(page, "Securities", IPAVE_STORY.noRevenueShare[1].symbol)).toHaveCount(0);
  const [sheet] = Object.values(await downloadXlsx(page, link(page, "Export as XLSX")));
  expect(sheet!.map(([symbol]) => symbol)).toContain(IPAVE_STORY.noRevenueShare[0].symbol);
});

test("an auditor exports an index's files and a workbook, and reconciles", async ({ page }) => {
  await actAs(page, AS.auditor, `/indices/${STORY.indexSymbol}`);
  await link(page, "Files").click();
  await expect(headline(page)).toHaveText("The files of HGX for Thu 5 Mar 2026");
  await expectAccessible(page);
  const members = await downloadCsv(page, link(page, "Closing constituents as CSV"));
  expect(members).toHaveLength(STORY.memberCount);
  const [shown] = Object.values(await downloadXlsx(page, button(page, "Export as XLSX")));
  expect(shown![1]!.slice(0, 3)).toEqual([members[0]!.symbol, members[0]!.name, Number(members[0]!.price)]);
  const workbook = await downloadXlsx(page, link(page, `Workbook of ${STORY.rebalance.title}`));
  expect(workbook.Summary!.find(([label]) => label === "In all")?.[1]).toBe("Agrees");

  await link(page, "Reconcile with an outside file").click();
  const lines = members.slice(0, -1).map(({ symbol, index_shares }) => `${symbol},${index_shares}`);
  await expect(button(page, "Reconcile")).toBeEnabled();
  await page.getByLabel("Holdings file").setInputFiles(csvFile("fund.csv", "Ticker,Shares", ...lines));
  await button(page, "Reconcile").click();
  await expect(rowOf(page, "Line by line", members.at(-1)!.symbol!)).toContainText("Missing from the file");
  await expectAccessible(page);

  // A table with no columns of its own is exported from what it shows.
  await page.goto("/indices");
  await expect(page.getByLabel("Acting as")).toBeEnabled();
  const [indices] = Object.values(await downloadXlsx(page, button(page, "Export as XLSX")));
  expect(indices!.find(([name]) => String(name).startsWith("HGX"))![3]).toBe(STORY.memberCount);
});

test("a table's export leaves out what a phone repeats from other columns", async ({ page }) => {
  await actAs(page, AS.administrator, "/settings");
  const [first] = await downloadCsv(page, button(page, "Export as CSV").first());
  expect(first).toMatchObject({ Name: "Analyst", Email: "analyst@sample.invalid", Roles: "Analyst" });
});
