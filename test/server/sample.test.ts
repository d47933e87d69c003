import { afterEach, beforeAll, beforeEach, expect, it } from "vitest";
import { hashOf } from "@/lib/core/hash";
import { FAMILY_STORY, IPAVE_STORY, OFIN_STORY, SAMPLE_ACCOUNTS, SAMPLE_PRICES, STORY } from "@/lib/sample/story";
import { listSampleAccounts } from "@/lib/server/accounts/sign-in/sample-accounts";
import { getCheck } from "@/lib/server/calculation/indices/get-check";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { closeFamily } from "@/lib/server/decisions/families/close-family";
import { publishFamilyReview } from "@/lib/server/decisions/families/publish-family-review";
import { voteOnFamily } from "@/lib/server/decisions/families/vote-on-family";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { getDataOverview } from "@/lib/server/market/imports/get-data-overview";
import { database } from "@/lib/server/platform/database/client";
import { loadProposals } from "@/lib/server/record/proposals/proposal-records";
import { plumbline } from "./support/processes";
import { listAnnouncements } from "./support/records";
import { stepsFor } from "./support/selecting";
import {
  announce,
  approve,
  change,
  close,
  held,
  indexSymbol,
  overview,
  proposed,
  publish,
  reread,
  tryClose,
  view,
  vote,
} from "./support/steps";
import { lastingFolder, openCopyOf, people } from "./support/workspace";

const sample = lastingFolder();

beforeAll(async () => {
  expect(await plumbline("sample", "--workspace", sample)).toMatchObject({ status: 0 });
  await openWorkspace(sample);
  const accounts = await listSampleAccounts();
  for (const [key, name] of Object.entries(SAMPLE_ACCOUNTS))
    Object.assign(people, { [key]: accounts.find((account) => account.name === name) });
  await closeWorkspace();
}, 300_000);
beforeEach(() => openCopyOf(sample));
afterEach(closeWorkspace);

const { takeover, passedOver, selected, thinMember, breach } = STORY;
const inReview = () => listProposals(people.auditor, { states: ["in-review"] });
const openRebalance = async () =>
  reread({ proposalId: (await inReview()).find((each) => each.indexSymbol === indexSymbol)!.id });

it("offers each role, on a market that is the same everywhere", async () => {
  expect((await listSampleAccounts()).map(({ name }) => name)).toEqual(Object.values(SAMPLE_ACCOUNTS));
  expect(await getDataOverview(people.auditor)).toMatchObject({
    securityCount: 2144,
    lastDate: SAMPLE_PRICES.through,
    warnings: [],
  });
  // A deliberate change to the sample's market changes this too.
  const files = await database().importFile.findMany({ select: { sha256: true }, orderBy: { id: "asc" } });
  expect(hashOf(files).slice(0, 16)).toBe("c74fb0a63b0fcfc2");
});

it("has a past of notices, corporate actions and a rejection", async () => {
  const { index, levels, members, ledger, outlook } = await overview();
  expect(index).toMatchObject({ rehearsal: true, today: STORY.today });
  expect([levels[0]!.price, members.length, outlook.canGoLive]).toEqual([STORY.launchLevel, STORY.memberCount, false]);
  expect(ledger.map(({ date }) => date)).toEqual([
    STORY.specialDividend.exDate,
    "2025-12-22",
    STORY.pastTakeover.exDate,
    "2025-09-22",
    STORY.split.exDate,
  ]);
  const notices = (await listAnnouncements()).map(({ notice }) => notice);
  expect(new Set(notices.map(({ kind }) => kind))).toEqual(
    new Set([
      "rebalance",
      "replacement",
      "removal",
      "action-intended",
      "action-confirmed",
      "bulletin",
      "treatment",
      "restatement",
      "postponement",
      "consultation",
      "rule-change",
      "cessation",
    ]),
  );
  expect(notices.filter(({ index }) => index.symbol === indexSymbol).map(({ kind, sample }) => [kind, sample])).toEqual(
    [
      ["rebalance", true],
      ["replacement", true],
      ["rebalance", true],
    ],
  );
  const [rejected] = await listProposals(people.auditor, { states: ["rejected"] });
  expect(await view({ proposalId: rejected!.id })).toMatchObject({
    title: expect.stringContaining(thinMember.symbol),
    remarks: Array(2).fill({ label: "Rejected" }),
  });
});

it("calls for a replacement whose best candidate fails only the top five", async () => {
  expect((await getToday(people.analyst)).mine).toMatchObject([
    { tag: "Must leave", title: expect.stringContaining(takeover.name) },
    { tag: "Correction" },
    { tag: "To decide" },
  ]);
  const { walk, proposed: open } = await previewCandidates(people.analyst, {
    indexSymbol,
    remove: takeover.symbol,
    date: null,
    assumptions: [],
  });
  if (!walk.ok) throw new Error(walk.refusal.message);
  const [first, second] = walk.value.candidates;
  expect([first!.symbol, second!.symbol, walk.value.selected, open]).toEqual([
    passedOver.symbol,
    selected.symbol,
    selected.symbol,
    null,
  ]);
  expect(first!.checks.filter(({ status }) => status !== "pass").map(({ id }) => id)).toEqual(["top-five-weight"]);
  expect(walk.value.funnel.map(({ id }) => id).join(" ")).toBe(
    "industry housing exchange type events market-cap seasoning volume options issuer",
  );
  expect(walk.value.funnel.find(({ id }) => id === "options")!.unknown).toBe(1);
});

it("has one new breach with cures, and one test near its limit", async () => {
  expect((await getToday(people.analyst)).tests).toMatchObject([
    { key: `HGX ${breach.checkId}`, tag: "Breach" },
    { key: `HGX ${STORY.nearLimit.checkId}`, tag: "Near its limit" },
  ]);
  const { breachedSince, history, cures } = await getCheck(people.analyst, indexSymbol, breach.checkId);
  expect(breachedSince).toBe(breach.since);
  expect(history.find(({ status }) => status !== "pass")!.date).toBe(breach.since);
  expect(cures).toMatchObject(
    Array(2).fill({ removed: { symbol: thinMember.symbol }, check: { status: "pass" }, breaks: [] }),
  );
});

it("has a rebalance that one more vote approves", async () => {
  const read = await openRebalance();
  expect(await view(read)).toMatchObject({
    title: STORY.rebalance.title,
    differences: [],
    tally: { approvals: 1 },
    remarks: [{ name: "Chair" }],
  });
  await vote(people.member3, read);
  expect(await publish(read)).toBe("HGX-0004");
});

it("has every index launched, and the family's review waiting with one index short of seats", async () => {
  // And one of its own, which has ceased.
  expect(await database().launchedIndex.count({ where: { rehearsal: true } })).toBe(43 + 1);
  const reviews = await loadProposals({ state: "in-review", month: FAMILY_STORY.month });
  expect(reviews).toMatchObject(Array(FAMILY_STORY.indexCount).fill({ effective: FAMILY_STORY.effective }));
  const breached = reviews.filter(({ content }) => content.result.checks.some(({ status }) => status !== "pass"));
  expect(breached.map((each) => each.indexSymbol)).toEqual([FAMILY_STORY.unfilled.indexSymbol]);
  const turnovers = reviews.map(({ content }) => Number(content.result.turnover));
  expect(Math.min(...turnovers)).toBeGreaterThan(0.02);
  expect(Math.max(...turnovers)).toBeLessThan(0.35);
});

it("has a family review that can be approved, announced and brought into effect", async () => {
  const { family, month, effective, indexCount } = FAMILY_STORY;
  const waiting = await loadProposals({ state: "in-review", month });
  const batch = { family, month, proposals: waiting.map(({ id, contentHash }) => ({ proposalId: id, contentHash })) };
  for (const voter of [people.chair, people.member2]) await voteOnFamily(voter, { ...batch, choice: "approve" });
  await publishFamilyReview(people.publisher, batch);
  expect(await closeFamily(people.analyst, { family, through: effective })).toMatchObject({ stopped: [] });
  expect(await database().proposal.count({ where: { state: "effective", month } })).toBe(indexCount);
});

it("has an evening's list for OFIN, and blanks for IPAVE's analyst", async () => {
  const ofin = await stepsFor(OFIN_STORY.indexSymbol).reviewed();
  expect(ofin.constituents).toContainEqual(expect.objectContaining({ symbol: OFIN_STORY.adr.symbol }));
  expect(ofin.dailyChanges).toMatchObject([
    { symbol: OFIN_STORY.newListing.symbol, change: "addition" },
    { symbol: OFIN_STORY.heldJump.symbol, change: "held" },
  ]);
  const { constituents, selection } = await stepsFor(IPAVE_STORY.indexSymbol).reviewed();
  expect([constituents.length, selection!.tiers[0]!.candidateCount > 120]).toEqual([100, true]);
  expect(selection!.blanks).toMatchObject([
    { field: "free_float", securities: [{ symbol: IPAVE_STORY.noFreeFloat.symbol }] },
    { field: "us_revenue_share", securities: IPAVE_STORY.noRevenueShare.map(({ symbol }) => ({ symbol })) },
  ]);
});

it("can be played on to the end of its prices", async () => {
  const read = await openRebalance();
  expect((await view(await announce(change(takeover.symbol, selected.symbol)))).effective).toBe(
    takeover.defaultEffective,
  );
  await recalculateProposal(people.analyst, read);
  await publish(await approve(await reread(read)));
  await close(STORY.rebalance.effective);
  expect(await held()).toEqual(await proposed(read));
  expect(await tryClose(SAMPLE_PRICES.through, true)).toMatchObject({ stoppedBy: null });
});
