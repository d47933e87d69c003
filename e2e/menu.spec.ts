import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import { actAs, approve, button, chooseFiles, csvFile, headline, link } from "./support/steps";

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

test("the page and the count beside Today follow an import, with no reload", async ({ page }) => {
  const today = link(page.getByRole("navigation", { name: "Main" }), /^Today/);
  await actAs(page, AS.analyst, "/data");
  await expect(today).toHaveText("Today 3");
  // A published close of a constituent of HGX changes, so its levels wait for a restatement.
  await chooseFiles(page, csvFile("correction.csv", "date,symbol,close", "2026-03-04,QLMH,150"));
  await expect(page.getByRole("status").filter({ hasText: "Imported 1 file" })).toBeFocused();
  await expect(today).toHaveText("Today 4");
});

test("the count beside Today agrees with Today after a colleague has acted", async ({ page, stranger }) => {
  const today = link(page.getByRole("navigation", { name: "Main" }), /^Today/);
  await actAs(page, AS.publisher, "/calendar");
  await expect(today).toHaveText("Today 1");
  await actAs(stranger, AS.member2);
  await link(stranger, STORY.rebalance.title).click();
  await approve(stranger);
  await today.click();
  await expect(page.getByText("Two things need you.")).toBeVisible();
  await expect(today).toHaveText("Today 2");
});

test("the menu's counts follow a colleague's acts while the page stands still", async ({ page, stranger }) => {
  const menu = page.getByRole("navigation", { name: "Main" });
  await actAs(page, AS.publisher, "/calendar");
  await expect(link(menu, /^Today/)).toHaveText("Today 1");
  await actAs(stranger, AS.member2);
  await link(stranger, STORY.rebalance.title).click();
  await approve(stranger);
  await expect(link(menu, /^Today/)).toHaveText("Today 2");
});
