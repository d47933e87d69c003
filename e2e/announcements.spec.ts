import FeedParser from "rss-parser";
import { ANNOUNCEMENTS_STORY } from "@/lib/sample/announcements/story";
import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import {
  actAs,
  button,
  closeThrough,
  downloadCsv,
  expectAccessible,
  headline,
  link,
  refusal,
  rowOf,
} from "./support/steps";

const { privateIndex } = ANNOUNCEMENTS_STORY;

const KINDS = {
  members: /replaces Oxmarrow/,
  rebalance: /December 2025 rebalance/,
  "corporate-action": /Intended treatment of the rights issue/,
  bulletin: /IPAVE bulletin for the week from 9 Mar 2026/,
  correction: /Correction/,
  restatement: /Restatement of OFIN/,
  postponement: /Postponement/,
  consultation: /Consultation/,
  "rule-change": /Rule change/,
  cessation: /Cessation/,
};

test("the public finds each kind of announcement, and a page for each public index", async ({ page, stranger }) => {
  await stranger.goto("/announcements");
  await expectAccessible(stranger);
  for (const [category, words] of Object.entries(KINDS)) {
    await stranger.goto(`/announcements?category=${category}`);
    await rowOf(stranger, "Announcements", words).first().getByRole("link").click();
    await expect(stranger.getByRole("article")).toContainText(/Released .* ET/);
  }
  await expectAccessible(stranger);

  await link(stranger, "Announcements").click();
  await stranger.getByLabel("Symbol, name or words").fill("umbrigget");
  await button(stranger, "Search").click();
  await expect(stranger).toHaveURL(/search=umbrigget/);
  await link(stranger, /^Confirmation of the takeover of Umbrigget/).click();
  expect(await downloadCsv(stranger, link(stranger, "Download the actions (CSV)"))).toMatchObject([
    { stage: "applied", symbol: "UMBRZ", action: "merger", ex_date: "2026-02-24" },
  ]);

  await link(stranger, "Levels and constituents").click();
  await expect(rowOf(stranger, "Closes", "Fri 20 Feb 2026")).toContainText(/Restated by OFIN-\d+; its price level was/);
  await stranger.setViewportSize({ width: 390, height: 844 });
  for (const path of [
    "/public",
    "/developers",
    ...["", "/members", "/notices", "/factsheet"].map((tab) => `/public/HGX${tab}`),
  ]) {
    await stranger.goto(path);
    await expectAccessible(stranger);
  }
  await expect(rowOf(stranger, "Returns", "Since launch")).toContainText("30 Jun 2025");
  await stranger.emulateMedia({ media: "print" });
  await expect(stranger.getByRole("navigation", { name: /^(Main|HGX)$/ })).toHaveCount(0);
  const feed = await new FeedParser().parseString(await (await stranger.request.get("/public/HGX/feed.xml")).text());
  expect(feed.items.at(-1)!.title).toContain("HGX-0001: The September 2025 rebalance");

  const status = async () => (await stranger.request.get(`/public/${privateIndex}`)).status();
  expect(await status()).toBe(404);
  await actAs(page, AS.administrator, "/settings");
  await button(page, "Choose the public indices…").click();
  await page.getByLabel(privateIndex, { exact: true }).check();
  await button(page, "Save the public indices").click();
  await expect.poll(status).toBe(200);
});

test("a publisher announces a takeover's treatment, corrects the announcement, and confirms it", async ({ page }) => {
  const takeover = new RegExp(`of the takeover of ${STORY.takeover.name}`);
  await actAs(page, AS.publisher, "/notices");
  await expectAccessible(page);
  await rowOf(page, "Corporate actions and bulletins", takeover).getByRole("link").click();
  await expect(button(page, "Publish this announcement now")).toBeEnabled();
  await page.getByLabel("Commentary (optional)").fill("No replacement is planned.");
  await expect(page.getByRole("note", { name: "Commentary" })).toContainText("No replacement is planned.");
  await expectAccessible(page);
  await button(page, "Publish this announcement now").click();
  await link(page, "See what else is due").click();

  await link(page, "Correct HGX-0004").click();
  await button(page, "Publish this correction now").click();
  await expect(refusal(page)).toContainText("Say what was wrong");
  await page.getByLabel("What was wrong").fill("The commentary spoke of a decision that is not taken.");
  await page.getByLabel("Commentary (optional)").fill("");
  await button(page, "Publish this correction now").click();
  await expect(page).toHaveURL(/announcements\/HGX-0005/);
  await link(page, "HGX-0004").click();
  await expect(page.getByText("It is superseded by the correction HGX-0005.")).toBeVisible();
  await expect(page.getByRole("article")).toContainText("No replacement is planned.");

  await closeThrough(page, STORY.takeover.exDate);
  await page.goto("/notices");
  await rowOf(page, "Corporate actions and bulletins", takeover).getByRole("checkbox").check();
  await button(page, "Publish 1 announcement…").click();
  await button(page, "Publish 1 announcement now").click();
  await expect(page.getByText("Published as HGX-0006")).toBeVisible();
  await page.goto("/announcements/HGX-0005");
  await link(page, "HGX-0006").click();
  await expect(headline(page)).toContainText("before the open on Wednesday 11 March 2026");
});
