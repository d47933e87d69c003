import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import {
  actAs,
  approve,
  button,
  closeThrough,
  currentStep,
  expectAccessible,
  headline,
  link,
  publish,
  refusal,
  rowOf,
  putToTheVote,
} from "./support/steps";

const { takeover, passedOver, selected, thinMember, rebalance } = STORY;

async function openRebalance(page, account: string) {
  await actAs(page, account);
  await link(page, rebalance.title).click();
  await expect(headline(page)).toContainText("rebalance of HGX takes effect before the open on Monday 23 March 2026");
  return new URL(page.url()).pathname;
}

test("a rebalance is approved, announced and takes effect", async ({ page, stranger }) => {
  const proposal = await openRebalance(page, AS.member2);
  await expect(page.getByText(/One-way turnover is \d\.\d\d%/)).toBeVisible();
  await expect(rowOf(page, "Capping rounds", "QLMH")).toContainText(/22\.92%held at 15\.00%/);
  await expect(rowOf(page, "Weights", "VLDM")).toContainText(/9\.46%8\.00%−1\.46/);
  const shares = await rowOf(page, "Weights", "VLDM").getByRole("cell").nth(1).innerText();
  await approve(page);
  await expect(currentStep(page)).toContainText("Approved");

  await actAs(page, AS.publisher, proposal);
  await stranger.goto(await publish(page));
  await expect(stranger.getByText("A rehearsal on an invented market")).toBeVisible();
  await expect(rowOf(stranger, "Changes", "VLDM")).toContainText(`${shares}8.00%`);

  await expect(await closeThrough(page, rebalance.effective)).toContainText(`23 Mar 2026: ${rebalance.title}`);
  await button(page, "Done").click();
  await expect(rowOf(page, "Constituents", "VLDM")).toContainText(shares);
  await expect(rowOf(page, "Constituents", takeover.symbol)).toHaveCount(0);
  await page.goto(proposal);
  await expect(page.getByRole("list", { name: "Progress" })).toContainText("✓ In effect");
});

test("the close stops before a rebalance that is out of date, until it is recalculated or skipped", async ({
  page,
}) => {
  const proposal = await openRebalance(page, AS.analyst);
  await expect(await closeThrough(page, "2026-03-31")).toContainText(
    /Stopped\. Closed through Fri 20 Mar 2026.*not announced/,
  );
  await expect(page.getByRole("dialog")).toBeFocused();

  await actAs(page, AS.member2, proposal);
  await expect(rowOf(page, "What differs", takeover.symbol)).toContainText("a constituentnot a constituent");
  await expect(button(page, "Approve")).toBeDisabled();
  await expectAccessible(page);

  await actAs(page, AS.analyst, proposal);
  await button(page, "Recalculate").click();
  await expect(currentStep(page)).toContainText("0 approvals so far; 2 needed");
  await expect(rowOf(page, "Weights", takeover.symbol)).toHaveCount(0);

  await actAs(page, AS.publisher, "/closes");
  await link(page, "Open that close").click();
  await expect(link(page, "Open the proposal")).toHaveAttribute("href", proposal);
  await button(page, "Skip or move…").click();
  await page.getByLabel("Skip it").check();
  await page.getByLabel("Reason").fill("The committee could not meet.");
  await button(page, "Skip this rebalance for good").click();
  await expect(page.getByRole("heading", { name: "March 2026 rebalance" })).toBeHidden();
  await expect(await closeThrough(page, "2026-06-22", { acceptDefaults: true })).toContainText(
    "22 Jun 2026: June 2026 rebalance",
  );
});

test("another candidate than the ranking's needs a judgment, and the committee rejects it", async ({ page }) => {
  const judgment = "It is by far the largest <b>housing</b> business outside the index.";
  await actAs(page, AS.analyst);
  await link(page, "See candidates").click();
  await expect(headline(page)).toHaveText(`${selected.name} (${selected.symbol}) would replace ${takeover.symbol}`);
  await link(page, `Propose ${passedOver.symbol} with a written judgment…`).click();
  await expect(page.getByRole("textbox", { name: "Judgment" })).toBeVisible();
  await page.getByRole("textbox", { name: "Reason" }).fill("A takeover.");
  await button(page, "Put to the vote").click();
  await expect(refusal(page)).toContainText(/over the limit of 55%.*Write your judgment/);
  await expect(page.getByRole("textbox", { name: "Reason" })).toHaveValue("A takeover.");
  await expectAccessible(page);
  await page.getByRole("textbox", { name: "Judgment" }).fill(judgment);
  const proposal = await putToTheVote(page);

  for (const member of [AS.chair, AS.member3]) {
    await actAs(page, member, proposal);
    await expect(page.getByRole("blockquote")).toContainText(judgment);
    await button(page, "Reject…").click();
    await button(page, "Reject the proposal").click();
    await expect(refusal(page)).toContainText("Give your reason");
    await page.getByLabel("Reason").fill(`${member} keeps to the limit.`);
    await button(page, "Reject the proposal").click();
    await expect(page.getByRole("paragraph").filter({ hasText: `${member} keeps to the limit.` })).toBeVisible();
  }
  await expect(headline(page)).toContainText("Rejected: ");
  await expect(button(page, "Approve")).toBeHidden();
  await expectAccessible(page);
});

test("a breach offers its remedy; an edit voids the votes and refuses one from a stale page", async ({
  page,
  stranger: chair,
}) => {
  await actAs(page, AS.analyst);
  await link(page, "See remedies").click();
  await link(page, new RegExp(`^Propose ?: Remove ${thinMember.name}`)).click();
  // Inside the freeze, it defaults to the freeze's end.
  await expect(page.getByLabel("Effective before the open on")).toHaveValue(rebalance.effective);
  const proposal = await putToTheVote(page);

  await actAs(chair, AS.chair, proposal);
  await chair.getByLabel("Your comment").fill("Is there no replacement?");
  await button(chair, "Comment").click();
  await expect(chair.getByLabel("Your comment")).toHaveValue("");
  await approve(chair);

  await link(page, "Edit").click();
  await expect(button(page, "Save, and void any votes")).toBeEnabled();
  await page.getByLabel("Effective before the open on").fill("2026-03-24");
  await button(page, "Save, and void any votes").click();
  await expect(headline(page)).toContainText("Tuesday 24 March 2026");
  await expect(currentStep(page)).toContainText("0 approvals so far; 2 needed");
  await expect(page.getByRole("paragraph").filter({ hasText: "Is there no replacement?" })).toBeVisible();

  await button(chair, "Abstain").click();
  await expect(refusal(chair)).toContainText("edited while you had it open");
});

test("the candidates follow the removal, explain any symbol, and keep the view in the address", async ({ page }) => {
  await actAs(page, AS.analyst, "/indices/HGX/candidates");
  await page.getByLabel("Why not this symbol?").fill("mstq");
  await button(page, "Explain").click();
  await expect(page.getByText("Missing data leaves “Options” unknown")).toBeVisible();
  await page.getByLabel("Value to assume").fill("yes");
  await button(page, "Assume").click();
  await expect(page.getByText(/It is eligible, and number \d+ in the candidate ranking/)).toBeVisible();

  await page.getByRole("combobox", { name: "Remove" }).selectOption(thinMember.symbol);
  await expect(headline(page)).toContainText(`would replace ${thinMember.symbol}`);
  const answer = await headline(page).innerText();
  await page.reload();
  await expect(headline(page)).toHaveText(answer);
  await expect(page.getByText(/It is eligible, and number \d+ in the candidate ranking/)).toBeVisible();

  await page.getByLabel("As of").fill("2026-02-16");
  await expect(page.getByText(/The market is closed on 16 Feb 2026/)).toBeVisible();
});

test("a table sorts and searches, and keeps both in its address", async ({ page }) => {
  await actAs(page, AS.auditor, "/indices/HGX");
  await page.getByLabel("Search constituents").fill("mortgage");
  await button(page, "Close, $").click();
  await button(page, "Close, $").click();
  await expect(page).toHaveURL(/members\.sort=close/);
  await page.reload();
  await expect(rowOf(page, "Constituents", "$")).toHaveText([/^Constituent/, /^MRLQ/, /^HRTQ/]);
});
