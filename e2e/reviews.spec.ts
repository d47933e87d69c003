import { FAMILY_STORY, IPAVE_STORY, OFIN_STORY, SAMPLE_ACCOUNTS as AS } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import { actAs, button, expectAccessible, headline, link, refusal, rowOf } from "./support/steps";

test("the list leads to a reconstitution, and that to a security", async ({ page }) => {
  await actAs(page, AS.auditor, "/indices");
  await expect(page.getByRole("heading", { name: "44 indices, 44 launched" })).toBeVisible();
  await expect(rowOf(page, "Indices", FAMILY_STORY.unfilled.name)).toContainText(/\d+ places? unfilled/);
  await page.getByLabel("Search indices").fill("large cap growth");
  await expect(rowOf(page, "Indices", "Rehearsal")).toHaveCount(1);
  await link(page, /^ILH/).click();
  await expect(headline(page)).toContainText("(ILH)");
  await expectAccessible(page);

  await link(page, "Reconstitution").click();
  await expect(page.getByRole("combobox", { name: "Month" })).toBeEnabled();
  await page.getByRole("combobox", { name: "Month" }).selectOption(FAMILY_STORY.month);
  await expect(headline(page)).toHaveText("A reconstitution of ILH for February 2026");
  await expect(rowOf(page, "Ranks", /Cut-off|Buffer:/)).toHaveText([
    "Cut-off: 15 places",
    "Buffer: constituents stay down to rank 18",
  ]);
  await expect(rowOf(page, "The funnel", "Universe")).toContainText(/2,000$/);
  await expect(page.getByText("Scores come from the open model, which is not the provider's.")).toBeVisible();
  await expectAccessible(page);

  await rowOf(page, "Additions and deletions", "Leaves").first().getByRole("link").click();
  await expect(rowOf(page, "Indices that it is in", "ILH")).toBeVisible();
  await expect(rowOf(page, "Why it is not in the others", "HGX")).toContainText("Industry");
  await expect(rowOf(page, "Factors", "Price momentum")).toContainText(/[+−]\d\.\d\d/);
  await expectAccessible(page);
});

test("a blank keeps a security out until its value is entered or assumed", async ({ page }) => {
  const [typed, assumed] = IPAVE_STORY.noRevenueShare;
  await actAs(page, AS.analyst, "/indices/IPAVE/review");
  await expect(page.getByText("US revenue is unknown for 3 securities")).toBeVisible();
  await button(page, /^Enter values… ?for US revenue share/).click();
  await page.getByLabel(typed.symbol).fill("8");
  await button(page, "Save these values").click();
  await expect(refusal(page)).toContainText(typed.symbol);
  await expectAccessible(page);
  await page.getByLabel(typed.symbol).fill("0.8");
  await button(page, "Save these values").click();
  await expect(page.getByText("US revenue is unknown for 2 securities")).toBeVisible();
  await button(page, /^Show the first/).click();
  await expect(rowOf(page, "Ranks", typed.symbol)).toBeVisible();
  await expect(rowOf(page, "Ranks", assumed.symbol)).toHaveCount(0);

  await page.getByLabel("Field to assume").selectOption("us_revenue_share");
  await page.getByLabel("Value to assume").fill("1");
  await button(page, "Assume").click();
  await expect(rowOf(page, "Ranks", assumed.symbol)).toBeVisible();
});

test("OFIN lists its changes for the next open, and the close applies them", async ({ page }) => {
  const { newListing, heldJump } = OFIN_STORY;
  await actAs(page, AS.analyst, "/indices/OFIN/review");
  await expect(rowOf(page, "Changes for the next open", newListing.symbol)).toContainText("Enters");
  await expect(rowOf(page, "Changes for the next open", heldJump.symbol)).toContainText("On hold");
  await expectAccessible(page);
  await link(page, "Overview").click();
  await button(page, "Close forward…").click();
  await button(page, "Close through Fri 6 Mar 2026").click();
  await expect(page.getByRole("dialog")).toContainText("Daily update: 1 addition");
  await button(page, "Done").click();
  await page.getByLabel("Search constituents").fill(newListing.symbol);
  await expect(rowOf(page, "Constituents", newListing.symbol)).toBeVisible();
});
