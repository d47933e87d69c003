import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { describe, expect, it } from "vitest";
import { isRefusal } from "@/lib/core/problems";
import { getCloseBoard } from "@/lib/server/calculation/closes/get-close-board";
import { getCloseDesk } from "@/lib/server/calculation/closes/get-close-desk";
import { holdPublication } from "@/lib/server/calculation/closes/hold-publication";
import { watchCorrections } from "@/lib/server/calculation/corrections/watch-corrections";
import { dismissFindings } from "@/lib/server/calculation/data-checks/dismiss-findings";
import { listFindings } from "@/lib/server/calculation/data-checks/list-findings";
import { previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { previewReview } from "@/lib/server/calculation/previews/preview-review";
import { getSecurity } from "@/lib/server/calculation/securities/get-security";
import { withdrawBatch } from "@/lib/server/calculation/withdrawals/withdraw-batch";
import { getRegister } from "@/lib/server/committee/governance/get-register";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import { getDesk } from "@/lib/server/desk/pages/get-desk";
import { getInbox } from "@/lib/server/desk/pages/get-inbox";
import { listIndices } from "@/lib/server/desk/pages/list-indices";
import { getToday } from "@/lib/server/desk/today/get-today";
import { quickCounts } from "@/lib/server/desk/today/menu-counts";
import { storeResults } from "@/lib/server/host/worker/store-results";
import { setQuorum } from "@/lib/server/host/workspace/set-quorum";
import { forgetWorkspace, loadMarket } from "@/lib/server/market/versions/load-market";
import { showing } from "@/lib/server/market/versions/shown-version";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { clearCache } from "@/lib/server/platform/cache";
import { database } from "@/lib/server/platform/database/client";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { getFactsheet } from "@/lib/server/publishing/site/get-factsheet";
import { getPublicIndex, listPublicIndices, publicLevels } from "@/lib/server/publishing/site/get-public-index";
import { publicConstituents } from "@/lib/server/publishing/site/public-constituents";
import { listPublished } from "@/lib/server/record/published/list-published";
import type { PublicIndex } from "@/lib/views/publishing/public-index";
import { tradingDays } from "./support/market";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  held,
  importActions,
  importPrices,
  importRows,
  indexSymbol,
  launch,
  overview,
  propose,
  publish,
  reread,
  stateOf,
  tryClose,
  view,
  vote,
} from "./support/steps";
import { importMarket, people, setClock, useWorkspace } from "./support/workspace";
import { calendarOf, changeDay, postpone } from "./year/steps";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
  await setPublicIndices(people.administrator, { symbols: [indexSymbol] });
});

/** As a server does, until pages have moved to the latest version of the data. */
async function catchUp(): Promise<void> {
  await storeResults();
  await loadMarket();
}

const shownVersions = () => showing(async ({ shown, latest }) => [shown, latest]);
const lastPriced = async () => (await overview()).outlook.lastPriced;
const onPage = () => showing(lastPriced);
const [OLD, NEW] = ["2025-12-31", "2026-01-02"];
const importNewDay = () => importPrices(`${NEW},ALFA,50,500000,600000000`);

describe("while a new version of the data loads", () => {
  it("pages show the last one, until its results are stored", async () => {
    await catchUp();
    await importNewDay();
    expect([await shownVersions(), await onPage()]).toEqual([[1, 2], OLD]);
    expect(await lastPriced()).toBe(NEW);
    expect([await shownVersions(), await onPage()]).toEqual([[1, 2], OLD]);
    await catchUp();
    expect([await shownVersions(), await onPage()]).toEqual([[2, 2], NEW]);
  });

  it.each([
    ["a close", () => close("2025-08-05")],
    ["a proposal", () => propose(change("OSCAR", "NEXT"))],
    ["two minutes without a worker", async () => setClock(new Date(Date.now() + 121_000).toISOString())],
  ])("%s moves them to the new one at once", async (_name, act) => {
    await catchUp();
    await onPage();
    await importNewDay();
    await act();
    expect([await shownVersions(), await onPage()]).toEqual([[2, 2], NEW]);
  });

  it("only the last two versions' results are kept", async () => {
    for (const price of [51, 52, 53]) {
      await importPrices(`2025-12-01,ALFA,${price},500000,600000000`);
      await catchUp();
    }
    const rows = await database().storedResult.groupBy({ by: ["dataVersion"], orderBy: { dataVersion: "asc" } });
    expect(rows.map(({ dataVersion }) => dataVersion)).toEqual([3, 4]);
  });
});

it("pages read stored results, and votes, releases and closes never do", async () => {
  const read = await propose(change("OSCAR", "NEXT"));
  const falsify = async () => {
    await catchUp();
    const value = JSON.stringify([{ what: "Falsified", was: "a", now: "b" }]);
    await database().storedResult.updateMany({ where: { name: { not: "complete" } }, data: { value } });
    clearCache();
  };
  await falsify();
  expect((await showing(() => view(read))).differences).toMatchObject([{ what: "Falsified" }]);
  await approve(read);
  await falsify();
  await publish(read);
  await falsify();
  await close("2025-08-12");
  expect([await stateOf(read), "NEXT" in (await held())]).toEqual(["effective", true]);
  expect((await verifyWorkspace(people.auditor)).faults).toEqual([]);
});

/** What the pages show, by name. A refusal is an answer too. */
async function pages(): Promise<unknown> {
  const { analyst, chair, publisher } = people;
  const ofPublic = (read: (index: PublicIndex) => Promise<unknown>) => async () => {
    const index = await getPublicIndex(indexSymbol);
    return index && read(index);
  };
  const loaders: Record<string, () => Promise<unknown>> = {
    today: () => Promise.all([analyst, chair, publisher].map((actor) => getToday(actor))),
    menu: () => quickCounts(chair),
    indices: () => listIndices(analyst),
    overview,
    closes: () => Promise.all([getCloseBoard(analyst), getCloseDesk(analyst, indexSymbol)]),
    actions: () => getInbox(analyst, null),
    desk: () => getDesk(publisher),
    calendar: () => calendarOf(null),
    findings: () => Promise.all([listFindings(analyst), listFindings(analyst, { index: "any" })]),
    security: () => getSecurity(analyst, "ALFA"),
    review: () => previewReview(analyst, { indexSymbol, month: null, date: null, assumptions: [] }),
    candidates: () => previewCandidates(analyst, { indexSymbol, remove: "MIKE", date: null, assumptions: [] }),
    // Who has seen a proposal changes by looking.
    proposals: async () =>
      Promise.all(
        (await listProposals(analyst, {})).map(async ({ id }) => ({
          ...(await view({ proposalId: id })),
          access: null,
        })),
      ),
    register: () => getRegister(analyst),
    archive: () => listPublished(),
    publicIndices: listPublicIndices,
    factsheet: ofPublic(getFactsheet),
    constituents: ofPublic(publicConstituents),
    levels: ofPublic(publicLevels),
  };
  const shown: Record<string, unknown> = {};
  for (const [name, load] of Object.entries(loaders)) shown[name] = await load().catch(unlessRefused);
  return shown;
}

function unlessRefused(error: unknown): string {
  if (isRefusal(error)) return error.message;
  throw error;
}

it.each([1, 2, 3])("a cached or stored answer always equals a fresh one, with seed %i", async (seed) => {
  const random = xoroshiro128plus(seed);
  random.jump();
  const pick = <Item>(items: Item[]): Item => items[uniformInt(random, 0, items.length - 1)]!;
  const anyDay = () => pick(tradingDays("2025-08-01", "2025-08-22"));
  const anyone = () => pick(["ALFA", "MIKE", "OSCAR", "NEXT"]);
  const anyChange = () => change(pick(["LIMA", "MIKE", "OSCAR"]), pick(["NEXT", "THIRD"]), { judgment: "It fits." });
  const onProposal = (act: (read: ReadProposal) => Promise<unknown>) => async () => {
    const proposals = await listProposals(people.analyst, {});
    if (proposals.length > 0) await act(await reread({ proposalId: pick(proposals).id }));
  };
  const acts: (() => Promise<unknown>)[] = [
    () => propose(anyChange()),
    () => announce(anyChange()),
    onProposal((read) => vote(pick([people.chair, people.member2]), read)),
    onProposal((read) => postpone(read, "2025-08-20")),
    onProposal((read) => withdrawProposal(people.analyst, { ...read, reason: "Not now." })),
    async () => tryClose(tradingDays((await overview()).index.closedThrough, "2025-12-31")[pick([1, 3])]!),
    () => importPrices(`${anyDay()},${anyone()},${pick([51, 55, 140])},500000,600000000`),
    () => importActions(`${anyDay()},${anyone()},${pick(["dividend", "special_dividend"])},,${pick([1, 2])},`),
    () => importRows("symbol,name,options", `${anyone()},Name ${anyDay()},${pick(["yes", "no"])}`),
    async () => withdrawBatch(people.analyst, { dataVersion: await latestDataVersion(), reason: "Wrong file." }),
    async () => {
      const keys = (await listFindings(people.analyst)).rows.slice(0, 1).map(({ key }) => key);
      await dismissFindings(people.analyst, { keys, reason: "It is right." });
    },
    () => holdPublication(people.publisher, { indexSymbol, kind: "delayed", reason: "A doubtful price." }),
    () => changeDay("2025-08-21"),
    () => setQuorum(people.administrator, { quorum: pick([2, 3]) }),
    watchCorrections,
  ];

  let done = 0;
  for (const act of [...acts, ...acts.map(() => pick(acts))].sort(() => pick([-1, 1]))) {
    done += Number(
      await act().then(
        () => true,
        (error: unknown) => !unlessRefused(error),
      ),
    );
    // Pages must be right whether or not the worker has caught up, unless they say that they are behind.
    const [shown, latest] = await shownVersions();
    if (shown !== latest || pick([true, false])) await catchUp();
    const [cached, cachedForDecisions] = [await showing(pages), await pages()];
    forgetWorkspace();
    const fresh = await pages();
    expect(cached).toEqual(fresh);
    expect(cachedForDecisions).toEqual(fresh);
    // This fills the pages' cache from the stored results, for the next act to outdate.
    expect(await showing(pages)).toEqual(fresh);
  }
  expect(done).toBeGreaterThan(acts.length);
});
