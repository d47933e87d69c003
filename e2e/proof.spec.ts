import { execFileSync } from "node:child_process";
import { expect, test } from "./support/fixtures";
import { actAs, button, expectAccessible, link, rowOf } from "./support/steps";

test("an auditor verifies the sample, finds a decision in the log, and checks its evidence", async ({ page }) => {
  await actAs(page, "Auditor", "/audit");
  await button(page, "Verify everything").click();
  await expect(page.getByText("The record was intact, and every decision was reproduced")).toBeVisible({
    timeout: 120_000,
  });
  await expect(rowOf(page, "Audit log", "and found nothing wrong")).toHaveCount(1);
  await expectAccessible(page);

  await page.getByRole("searchbox").fill("published HGX-0001");
  await button(page, "Search").click();
  await expect(rowOf(page, "Audit log", "Open")).toHaveCount(1);
  await link(page, "Open").click();
  const [download] = await Promise.all([page.waitForEvent("download"), link(page, "Export the evidence").click()]);
  expect(download.suggestedFilename()).toBe("evidence-HGX-0001.zip");
  const printed = execFileSync(process.execPath, ["bin/plumbline.js", "verify", await download.path(), "--json"]);
  const { verified, decision } = JSON.parse(String(printed));
  expect(verified).toBe(true);
  await page.goto("/announcements/HGX-0001");
  await expect(page.getByText(decision.contentHash)).toBeVisible();
});
