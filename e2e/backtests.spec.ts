import { expect, test } from "./support/fixtures";
import { actAs, button, expectAccessible, headline, link, refusal, rowOf } from "./support/steps";

test("two editions are compared, the result is reopened, and a long run is cancelled", async ({ page }) => {
  await actAs(page, "Auditor", "/backtests?index=HGX");
  await page.getByLabel("Compare with another").check();
  await expect(page.getByLabel("Edition to compare")).toHaveValue("2018");
  const from = await page.getByLabel("From the close of").inputValue();
  await page.getByLabel("From the close of").fill("2025-07-04");
  await button(page, "Run both").click();
  await expect(refusal(page)).toContainText("Independence Day");
  await expectAccessible(page);
  await page.getByLabel("From the close of").fill(from);
  await button(page, "Run both").click();

  await expect(page.getByRole("list", { name: "Key figures" })).toContainText(/% against .*%price return/, {
    timeout: 60_000,
  });
  await expect(page.getByRole("list", { name: "Legend" }).first()).toHaveText(/HGX\s+HGX, 2018 edition/);
  await page.getByLabel("Kind of event").selectOption("Scheduled change");
  await expect(rowOf(page, "Events", "September 2025 rebalance")).toHaveCount(2);
  await button(page, "Total return").first().click();
  await page.reload();
  await expect(page.getByRole("list", { name: "Key figures" })).toContainText("total return");
  await expectAccessible(page);

  await link(page, "Change and run again").click();
  await page.getByLabel("Rulebook", { exact: true }).selectOption("OFIN");
  await page.getByLabel("Rulebook to compare").selectOption("DYI");
  await button(page, "Run both").click();
  await button(page, "Cancel the backtest").click();
  await expect(page.getByText("This backtest was cancelled")).toBeVisible();

  await link(page.getByRole("navigation", { name: "Breadcrumb" }), "Backtests").click();
  await expect(rowOf(page, "Past backtests", "OFIN against DYI")).toContainText("Cancelled");
  await link(page, "HGX against HGX, 2018 edition").click();
  await expect(headline(page)).toHaveText("HGX against HGX, 2018 edition");
});
