import { SAMPLE_ACCOUNTS as AS } from "../lib/sample/story";
import { expect, test } from "./support/fixtures";
import { actAs, button, headline, link } from "./support/steps";

test("the menu and Today lead only to what a role can open, and a phone reaches the whole menu", async ({ page }) => {
  const menu = page.getByRole("navigation", { name: "Main" });
  for (const account of [AS.administrator, AS.publisher]) {
    await actAs(page, account);
    await expect(headline(page)).toHaveText("Today");
    const paths = await page
      .locator("nav a, .items a")
      .evaluateAll((links) => links.map((each) => each.getAttribute("href")!));
    expect(paths.includes("/proposals"), account).toBe(account === AS.publisher);
    for (const path of new Set(paths))
      expect(await (await page.request.get(path)).text(), `${account} at ${path}`).not.toContain("needs another role");
  }

  await page.setViewportSize({ width: 390, height: 844 });
  await expect(link(menu, "Audit")).toBeHidden();
  await button(menu, "More").click();
  await expect(link(menu, "Audit")).toBeInViewport();
  await link(menu, "Audit").click();
  await expect(headline(page)).toHaveText("Audit log");
  await expect(link(menu, "Audit")).toBeHidden();
});
