import type { Locator, Page } from "@playwright/test";
import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import { button, currentStep, headline, link } from "./support/steps";

const MOST_TABS = 150;

/** Tabs to a control, which must then show that it has the focus, and presses Enter. */
async function press(page: Page, control: Locator) {
  await expect(page.locator("[aria-busy=true], .skeleton")).toHaveCount(0);
  await expect(control).toBeEnabled();
  for (let tabs = 0; !(await control.evaluate((element) => element === document.activeElement)); tabs += 1) {
    expect(tabs, `presses of Tab on the way to ${control}`).toBeLessThan(MOST_TABS);
    await page.keyboard.press("Tab");
  }
  await expect(control).toHaveCSS("outline-style", "solid");
  await expect(control).toBeInViewport();
  await page.keyboard.press("Enter");
}

async function enterAs(page: Page, account: string, path = "/") {
  await page.goto(`/sign-in?next=${encodeURIComponent(path)}`);
  await press(page, button(page, new RegExp(`^${account} `)));
  await expect(page.getByLabel("Acting as")).toBeEnabled();
}

test("a replacement goes from Today to its effective date by keyboard alone", async ({ page }) => {
  const { takeover, selected } = STORY;
  await enterAs(page, AS.analyst);
  await press(page, link(page, `${takeover.name} (${takeover.symbol}) must leave HGX`));
  await press(page, link(page, `Propose ${selected.symbol} for ${takeover.symbol}`));
  await press(page, button(page, "Put to the vote"));
  await expect(currentStep(page)).toContainText("Awaiting votes");
  const proposal = new URL(page.url()).pathname;

  for (const member of [AS.chair, AS.member2]) {
    await enterAs(page, member, proposal);
    await press(page, button(page, "Approve"));
    await expect(page.getByRole("listitem").filter({ hasText: "(you)" })).toContainText("Approved");
    // The button is disabled or gone, and the focus stays near it.
    await expect(page.locator("main :focus")).toHaveCount(1);
  }

  await enterAs(page, AS.publisher, proposal);
  await press(page, link(page, "Check and publish the announcement"));
  await press(page, button(page, "Publish this announcement now"));
  await press(page, link(page, "Open the public announcement"));
  await expect(headline(page)).toContainText(selected.symbol);

  await enterAs(page, AS.analyst, "/indices/HGX");
  await press(page, button(page, "Close forward…"));
  await page.keyboard.press("Escape");
  await expect(button(page, "Close forward…")).toBeFocused();
  await page.keyboard.press("Enter");
  await press(page, button(page, /^Close through/));
  await expect(page.getByRole("dialog").getByRole("status").filter({ hasText: "Closed through" })).toBeVisible();
});

test("the arrow keys move through “Acting as”, and only Enter chooses", async ({ page }) => {
  await enterAs(page, AS.analyst);
  const actingAs = page.getByLabel("Acting as");
  const names = await actingAs.locator("option").allTextContents();
  const place = names.indexOf(AS.analyst);
  const [key, wanted] = place + 2 < names.length ? ["ArrowDown", place + 2] : ["ArrowUp", place - 2];
  await actingAs.focus();
  const reloaded = page.waitForEvent("load");
  for (const pressed of [key, key, key, "Enter"]) await page.keyboard.press(pressed, { delay: 200 });
  await reloaded;
  await expect(actingAs.locator("option:checked")).toHaveText(names[wanted]!);
});
