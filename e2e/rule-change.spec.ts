import type { Page } from "@playwright/test";
import { RULES_STORY } from "@/lib/sample/rules/story";
import { SAMPLE_ACCOUNTS as AS } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import {
  actAs,
  approve,
  button,
  currentStep,
  downloadCsv,
  expectAccessible,
  headline,
  link,
  publish,
  refusal,
  rowOf,
  putToTheVote,
} from "./support/steps";

const { adopted, ceased, reviewDue } = RULES_STORY;
const differences = (page: Page) => page.getByRole("list", { name: "What changes" });

async function closeIpaveThrough(page: Page, date: string) {
  await actAs(page, AS.analyst, "/indices/IPAVE");
  await button(page, "Close forward…").click();
  await page.getByLabel("Close through").fill(date);
  await button(page, /^Close through/).click();
  await expect(page.getByRole("dialog").getByRole("status").filter({ hasText: "Closed through" })).toBeVisible();
}

test("a rule change goes through a consultation to a new edition", async ({ page, stranger }) => {
  await actAs(page, AS.analyst, "/indices/IPAVE/rules");
  await link(page, "Propose a rule change").click();
  await page.getByLabel("Cap", { exact: true }).fill("0.001");
  await expect(page.getByRole("list", { name: "Problems in the rulebook" })).toContainText("above the cap");
  await page.getByLabel("Cap", { exact: true }).fill("0.025");
  await expect(differences(page).locator("del, ins")).toHaveText(["3%", "2.5%"]);
  await expect(rowOf(page, "Weights that change", "3.00%").first()).toContainText("2.50%");
  await page.getByLabel("Consult the public first").check();
  await page.getByLabel("Consultation closes").fill("2026-03-06");
  await page.getByLabel("In force before the open on").fill("2026-03-16");
  await page.getByLabel("Reason").fill("A lower cap spreads the index more widely.");
  await expect(page.getByRole("heading", { name: /change before the open on Monday 16 March 2026/ })).toBeVisible();
  await expectAccessible(page);
  const proposal = await putToTheVote(page);
  await expect(rowOf(page, "Backtest", "Total return")).toContainText(/%.*%/, { timeout: 60_000 });

  for (const path of ["/consultations", "/public/IPAVE/methodology"]) {
    await stranger.goto(path);
    await expect(headline(stranger)).toBeVisible();
    expect(await stranger.content()).not.toMatch(/at 2\.5%|more widely|rules of IPAVE/);
  }
  await actAs(page, AS.publisher, proposal);
  await button(page, "Open the consultation…").click();
  await expectAccessible(page);
  await button(page, "Publish the consultation now").click();
  await expect(link(page, /^Read consultation/)).toBeVisible();

  await stranger.goto("/consultations");
  await link(stranger, /^Consultation on the rules of IPAVE/).click();
  await expect(button(stranger, "Send the response")).toBeEnabled();
  await stranger.getByLabel("Name").fill("A fund manager");
  await stranger.getByLabel("Email").fill("manager@example.com");
  await stranger.getByLabel("Response").fill("<b>Welcome</b>, as it lowers our concentration.");
  await button(stranger, "Send the response").click();
  await expect(refusal(stranger)).toContainText("Choose a view");
  await expectAccessible(stranger);
  await stranger.getByLabel("Supports the change").check();
  await button(stranger, "Send the response").click();
  await expect(stranger.getByText("Your response is recorded")).toBeVisible();

  await actAs(page, AS.chair, proposal);
  await expect(rowOf(page, "Responses", "A fund manager")).toContainText("<b>Welcome</b>");
  await expect(page.getByText(/Voting begins when consultation .* has closed/)).toBeVisible();
  await expect(button(page, "Approve")).toHaveCount(0);
  await expectAccessible(page);

  await closeIpaveThrough(page, "2026-03-06");
  await page.goto(proposal);
  await button(page, "Record a letter…").click();
  const letter = page.getByRole("dialog");
  await letter.getByLabel("Name").fill("A pension trustee");
  await letter.getByLabel("Opposes the change").check();
  await letter.getByLabel("Response").fill("It adds turnover.");
  await button(letter, "Record the response").click();
  await expect(rowOf(page, "Responses", "A pension trustee")).toContainText("By letter");
  for (const voter of [AS.chair, AS.member2]) {
    await actAs(page, voter, proposal);
    await approve(page);
  }
  await actAs(page, AS.publisher, proposal);
  const notice = await publish(page);

  await stranger.reload();
  await expect(stranger.getByText("The committee had 2 responses.")).toBeVisible();
  await expect(button(stranger, "Send the response")).toHaveCount(0);
  await stranger.goto(notice);
  await expect(rowOf(stranger, "What changes", "Weights")).toContainText(/3%.*2\.5%/);
  await stranger.goto("/public/IPAVE/methodology");
  await expect(stranger.getByText("replaces these rules before the open on Mon 16 Mar 2026")).toBeVisible();
  await expect(stranger.locator("#weighting")).toContainText("at 3%");

  await closeIpaveThrough(page, "2026-03-16");
  await page.goto(proposal);
  await expect(page.getByRole("list", { name: "Progress" })).toContainText("✓ In effect");
  await stranger.reload();
  await expect(stranger.getByRole("heading", { name: "Methodology, 2026 edition" })).toBeVisible();
  await expect(stranger.locator("#weighting")).toContainText("at 2.5%");
  await expect(stranger.getByText("A lower cap spreads the index more widely.")).toBeVisible();
  await expectAccessible(stranger);
});

test("the sample has a new edition, a ceased index, a methodology review to record and a register", async ({
  page,
  stranger,
}) => {
  await stranger.goto(`/public/${adopted.indexSymbol}/methodology`);
  await expect(differences(stranger)).toContainText("A market cap of $700m or more.");
  await link(stranger, adopted.consultation).click();
  await expect(stranger.getByText("The committee had 3 responses.")).toBeVisible();
  await stranger.goto(`/public/${ceased.indexSymbol}/methodology`);
  await expect(
    stranger.getByText(`${ceased.indexSymbol} ceased after the close of Thursday 26 February 2026`),
  ).toBeVisible();

  await actAs(page, AS.chair);
  await link(page, `The annual methodology review of ${reviewDue.name}`).click();
  await expect(rowOf(page, "Annual methodology reviews", reviewDue.name)).toContainText("Fri 20 Mar 2026 Due soon");
  await expectAccessible(page);
  await button(page, new RegExp(`^Record a review\\s+of ${reviewDue.name}`)).click();
  await page.getByLabel("No change needed").check();
  await page.getByRole("textbox", { name: "Findings" }).fill("=The theme is still well represented.");
  await button(page, "Record the review").click();
  await expect(rowOf(page, "Annual methodology reviews", reviewDue.name)).toContainText("Fri 5 Mar 2027");

  await link(page, "Register of judgments").click();
  await expect(rowOf(page, "Register", "less than 30 days' notice")).toContainText("nobody needs longer notice");
  await expectAccessible(page);
  await page.getByLabel("Search register").fill("well represented");
  expect(await downloadCsv(page, button(page, "Export as CSV"))).toMatchObject([
    { index: reviewDue.name, kind: "Judgment", why: expect.stringContaining("'=The theme") },
  ]);

  await actAs(page, AS.analyst, `/indices/${ceased.indexSymbol}`);
  await expect(page.getByText("It is no longer calculated or maintained.")).toBeVisible();
  await expect(button(page, "Close forward…")).toHaveCount(0);
  await page.goto("/indices/DZN/rules");
  await link(page, "Propose cessation").click();
  await expect(page.getByRole("heading", { name: /will cease after the close of Friday 22 May 2026/ })).toBeVisible();
  await page.getByLabel("Reason").fill("Too few companies are left to fill its places.");
  await expectAccessible(page);
  await button(page, "Save as a draft").click();
  await expect(currentStep(page)).toContainText("Draft");
});
