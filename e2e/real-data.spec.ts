import path from "node:path";
import { hasSharedData, NO_SHARED_DATA, SHARED } from "@/test/shared-data";
import { expect, test } from "./support/fixtures";
import {
  approve,
  button,
  chooseFiles,
  closeThrough,
  createAdministrator,
  currentStep,
  downloadCsv,
  dropSession,
  expectAccessible,
  expectFitsPhone,
  headline,
  link,
  PASSWORD,
  publish,
  rowOf,
  putToTheVote,
  signIn,
} from "./support/steps";

test.use({ workspace: "empty", expectedErrors: /announcements\/HGX-0001.*404/ });
test.skip(!hasSharedData, NO_SHARED_DATA);

const COLLEAGUES = {
  analyst: "Analyst",
  chair: "Committee member",
  member: "Committee member",
  publisher: "Publisher",
};
const HEADLINE = "Carlisle Companies (CSL) replaces GMS before the open on Friday 12 September 2025";

test("a committee replaces GMS on real data, from an empty workspace to the effective date", async ({
  page,
  stranger,
}) => {
  await test.step("the first administrator adds colleagues", async () => {
    await createAdministrator(page);
    await expectAccessible(page);
    await link(page, "Add colleagues").click();
    for (const [name, role] of Object.entries(COLLEAGUES)) {
      await button(page, "Invite a colleague…").click();
      const dialog = page.getByRole("dialog");
      await dialog.getByLabel("Name").fill(name);
      await dialog.getByLabel("Email").fill(`${name}@example.com`);
      await dialog.getByRole("checkbox", { name: new RegExp(`^${role}`) }).check();
      await button(dialog, "Invite them").click();
      await stranger.goto(await dialog.getByLabel("The link").inputValue());
      await stranger.getByLabel("Password").fill(PASSWORD);
      await button(stranger, "Create the account").click();
      await expect(button(stranger, "Sign out")).toBeEnabled();
      await dropSession(stranger);
      await page.reload();
      await expect(rowOf(page, "People", `${name}@example.com`)).toContainText(role);
    }
  });

  await test.step("the analyst uploads the data and launches HGX", async () => {
    await signIn(page, "analyst@example.com");
    await link(page, "Import data").click();
    await chooseFiles(
      page,
      ["securities", "prices", "actions"].map((kind) => path.join(SHARED, "data/housing", `${kind}.csv`)),
    );
    await expect(page.getByText("Imported 3 files")).toBeVisible();
    await link(page, "Choose an index to launch").click();
    // The data has no revenue shares, so that is the field to assume.
    await link(page, "Launch IPAVE").click();
    await expect(page.getByLabel("Field to assume")).toHaveValue("us_revenue_share");
    await page.goBack();
    await link(page, "Launch HGX").click();
    await button(page, "Upload a holdings file…").click();
    await chooseFiles(page.getByRole("dialog"), path.join(SHARED, "cases/inputs/hgx-replace-top-five.csv"));
    await expect(page.getByRole("dialog")).toBeHidden();
    await page.getByLabel("At the close of").fill("2025-09-04");
    await expect(rowOf(page, "15 constituents", "DHI")).toContainText("18.11%");
    await expectAccessible(page);
    await button(page, "Launch HGX on 4 Sep 2025").click();
    await expect(headline(page)).toHaveText("PHLX Housing Sector (HGX)");
  });

  const proposal = await test.step("the ranking rejects BLD and selects CSL", async () => {
    await link(page, /^Today/).click();
    await link(page, "GMS must leave HGX").click();
    await expect(rowOf(page, "Candidate ranking", "TopBuild")).toContainText(/BLD.*✕ 55\.42%.*Rejected/);
    await expect(rowOf(page, "Candidate ranking", "Carlisle")).toContainText(/CSL.*54\.56%.*Selected/);
    await expect(
      page.getByText("an addition must be worth at least $14.3bn. BLD is worth $12.1bn, and CSL $16.8bn"),
    ).toBeVisible();
    await expect(page.getByRole("option", { name: /^GMS · Delisting/ })).toHaveCount(1);
    await expectFitsPhone(page);
    await link(page, "Propose CSL for GMS").click();
    await expect(page.getByRole("textbox", { name: "Reason" })).toHaveValue("GMS is being taken over.");
    const created = await putToTheVote(page);
    await expect(headline(page)).toHaveText(HEADLINE);
    return created;
  });

  await test.step("the committee approves, and nothing is public yet", async () => {
    for (const member of ["chair", "member"]) {
      await signIn(page, `${member}@example.com`, proposal);
      await approve(page);
    }
    await expect(currentStep(page)).toContainText("Approved");
    for (const address of [
      proposal,
      `${proposal}/notice`,
      "/announcements",
      "/announcements/feed.xml",
      "/announcements/HGX-0001",
    ]) {
      expect(await (await stranger.request.get(address)).text()).not.toMatch(/Carlisle|\bCSL\b/);
    }
  });

  await test.step("the announcement is published, and a signed-out browser reads it", async () => {
    await signIn(page, "publisher@example.com", proposal);
    await publish(page);
    await stranger.goto("/announcements");
    await link(stranger, /replaces GMS/).click();
    await expect(headline(stranger)).toHaveText(HEADLINE);
    await expect(rowOf(stranger, "Changes", "Removed")).toContainText(/GMS.*Fri 5 Sep 2025/);
    expect(await downloadCsv(stranger, link(stranger, "Download the changes (CSV)"))).toMatchObject([
      { change: "add", symbol: "CSL", effective_date: "2025-09-12", index_shares: "42750735" },
      { change: "remove", symbol: "GMS", effective_date: "2025-09-05" },
    ]);
    expect(await (await stranger.request.get("/announcements/feed.xml")).text()).toContain(HEADLINE);
  });

  await test.step("GMS leaves at its delisting and CSL enters on its date, and neither moves the level", async () => {
    await closeThrough(page, "2025-09-11");
    await button(page, "Done").click();
    await expect(rowOf(page, "Constituents", /GMS|CSL/)).toHaveCount(0);
    await closeThrough(page, "2025-09-12");
    await button(page, "Done").click();
    await expect(rowOf(page, "Constituents", "CSL")).toContainText("42,750,735");

    await link(page, "History").click();
    await expect(headline(page)).toHaveText("The history of HGX");
    const changes = await downloadCsv(page, button(page, "Export as CSV").first());
    const closes = await downloadCsv(page, button(page, "Export as CSV").last());
    const levelOn = (day: string) => Number(closes.find(({ date }) => date === day)!.price);
    expect(changes).toMatchObject([
      { date: "2025-09-12", change: "Carlisle Companies (CSL) replaces GMS" },
      { date: "2025-09-05", change: "GMS is delisted" },
    ]);
    for (const [position, dayBefore] of ["2025-09-11", "2025-09-04"].entries()) {
      const change = changes[position]!;
      expect(change.divisor_after).not.toBe(change.divisor_before);
      expect(Number(change.value_after) / Number(change.divisor_after)).toBeCloseTo(levelOn(dayBefore), 9);
    }
  });
});
