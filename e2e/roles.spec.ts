import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import { actAs, approve, button, headline, link, refusal } from "./support/steps";

const OFFERS = {
  [AS.analyst]: ["Propose a change", "Close forward…", "Edit", "Withdraw…", "Comment", "Import"],
  [AS.member2]: ["Approve", "Reject…", "Abstain", "Comment"],
  [AS.publisher]: ["Close forward…", "Skip or move…", "Comment"],
  [AS.administrator]: ["Close forward…", "Import", "Invite a colleague…", "Save the quorum"],
  [AS.auditor]: [],
};
const CONTROLS = [...new Set(Object.values(OFFERS).flat())];

async function rebalancePath(page) {
  return (await link(page, STORY.rebalance.title).getAttribute("href"))!;
}

test("each role is offered its own acts and no others", async ({ page }) => {
  await actAs(page, AS.analyst);
  const proposal = await rebalancePath(page);
  for (const [account, expected] of Object.entries(OFFERS)) {
    await actAs(page, account);
    const offered = new Set<string>();
    for (const path of [proposal, "/indices/HGX", "/data", "/settings"]) {
      await page.goto(path);
      await expect(headline(page)).toBeVisible();
      for (const text of await page.locator("main .button").allInnerTexts()) offered.add(text.trim());
    }
    expect(CONTROLS.filter((control) => offered.has(control)).sort(), account).toEqual(expected.toSorted());
    await page.goto("/indices/HGX/propose");
    await expect(headline(page)).toHaveText(
      account === AS.analyst ? "Propose a change of constituents" : "That needs another role",
    );
  }
});

test("the server refuses an act whatever the page offered", async ({ page }) => {
  await actAs(page, AS.member2);
  const proposal = await rebalancePath(page);
  const otherTab = await page.context().newPage();

  await page.goto(proposal);
  await actAs(otherTab, AS.auditor);
  await button(page, "Approve").click();
  await expect(refusal(page)).toContainText("Only a committee member can vote");
  const upload = await otherTab.request.post("/api/uploads", { headers: { "x-file-name": "a.csv" }, data: "symbol" });
  expect(upload.status()).toBe(403);

  await actAs(page, AS.member2, proposal);
  await approve(page);
  await actAs(page, AS.publisher, `${proposal}/notice`);
  await actAs(otherTab, AS.administrator);
  await button(page, "Publish this announcement now").click();
  await expect(refusal(page)).toContainText("Only a publisher can publish");

  await button(otherTab, "Sign out").click();
  await expect(headline(otherTab)).toHaveText("Try the sample");
  await button(page, "Publish this announcement now").click();
  await expect(refusal(page)).toContainText("You are signed out");
});

test("someone signed out learns nothing that is unpublished", async ({ page, stranger }) => {
  await actAs(page, AS.analyst);
  const proposal = await rebalancePath(page);
  const pages = [
    "/",
    "/indices",
    "/proposals",
    proposal,
    `${proposal}/notice`,
    `${proposal}/edit`,
    "/data",
    "/audit",
    "/settings",
  ];
  const ofIndex = ["", "/candidates", "/history", "/rules", "/propose", "/launch", "/checks/volume-floor"];
  for (const path of [...pages, ...ofIndex.map((rest) => `/indices/HGX${rest}`)]) {
    const response = await stranger.request.get(path, { maxRedirects: 0 });
    expect([response.status(), response.headers().location], path).toEqual([307, expect.stringMatching(/^\/sign-in/)]);
    expect(await response.text(), path).not.toMatch(/March 2026|Fennwhistle/);
  }
  for (const path of ["/api/audit", "/api/jobs/1", "/api/securities?search=a", "/api/why-not?index=HGX&symbol=GRVX"]) {
    expect((await stranger.request.get(path)).status(), path).toBe(401);
  }
  for (const path of ["/announcements", "/announcements/feed.xml"]) {
    const text = await (await stranger.request.get(path)).text();
    expect(text).toContain("December 2025 rebalance");
    expect(text).not.toContain(STORY.rebalance.title);
  }
  expect(await (await stranger.request.get("/api/health")).json()).toEqual({ status: "ok" });
});
