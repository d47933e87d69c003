import { beforeEach, describe, expect, it } from "vitest";
import { getCloseDesk } from "@/lib/server/calculation/closes/get-close-desk";
import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { listAnnouncements } from "./support/records";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  held,
  importActions,
  importPrices,
  importRows,
  indexSymbol,
  launch,
  launchInput,
  overview,
  propose,
  proposed,
  publish,
  rebalance,
  reread,
  stateOf,
  tryClose,
  view,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const defer = (effective: string | null, month = "2025-09") =>
  deferReview(people.publisher, { indexSymbol, month, effective, reason: "A storm." });

describe("a review that is not announced", () => {
  beforeEach(() => launch("2025-09-18"));

  it("stops the close before its effective date, until it is", async () => {
    const read = await approve(await propose(rebalance()));
    expect(await tryClose("2025-09-23")).toMatchObject({
      closedThrough: "2025-09-19",
      daysClosed: 1,
      stoppedBy: expect.stringMatching(
        /September 2025 rebalance takes effect on Mon 22 Sep 2025, and is not announced/,
      ),
    });
    await publish(read);
    await close("2025-09-23");
  });

  it("is on the desk of the close, where its proposal is hidden from an administrator", async () => {
    const before = await tryClose("2025-09-23");
    const { proposalId } = await propose(rebalance());
    expect((await getCloseDesk(people.publisher, indexSymbol)).blocking).toMatchObject([
      { proposal: { id: proposalId } },
    ]);
    expect(await getCloseDesk(people.administrator, indexSymbol)).toMatchObject({
      blocking: [{ month: "2025-09", proposal: null }],
      stop: { message: before.stoppedBy },
    });
  });

  it("can be skipped, which ends its proposal", async () => {
    const read = await propose(rebalance());
    await defer(null);
    await close("2025-09-23");
    expect(await stateOf(read)).toBe("superseded");
    expect(await overview()).toMatchObject({ ledger: [], outlook: { review: { month: "2025-12" } } });
  });

  it("can have a later date, which its proposal must take up", async () => {
    const read = await propose(rebalance());
    await defer("2025-09-25");
    expect((await view(read)).differences).toEqual([
      { what: "Effective date", was: "Mon 22 Sep 2025", now: "Thu 25 Sep 2025" },
    ]);
    expect(await tryClose("2025-09-25")).toMatchObject({ closedThrough: "2025-09-24" });
    await recalculateProposal(people.analyst, read);
    await publish(await approve(await reread(read)));
    await close("2025-09-25");
    expect(await view(read)).toMatchObject({
      state: "effective",
      notice: { effective: "2025-09-25" },
      content: { result: { dates: { weighting: "2025-08-29", announcement: "2025-09-18", effective: "2025-09-25" } } },
    });
  });

  it("cannot move earlier, to a closed day or past the next review, or once it is announced", async () => {
    await expectRefusal(defer("2025-09-19"), "bad-input", /after Mon 22 Sep/, "effective");
    await expectRefusal(defer("2025-11-27"), "closed-day", /Thanksgiving/, "effective");
    await expectRefusal(defer("2025-12-22"), "bad-input", /December 2025 rebalance.*or skip/, "effective");
    await announce(rebalance());
    await expectRefusal(defer(null), "conflict", /is announced/);
  });

  it("is taken as calculated in a rehearsal, with no notice, and the audit log says so", async () => {
    const read = await propose(rebalance());
    expect(await tryClose("2025-09-23", true)).toMatchObject({ stoppedBy: null, daysClosed: 3 });
    const [taken] = await listProposals(people.auditor, { states: ["effective"] });
    expect(await view({ proposalId: taken!.id })).toMatchObject({ byDefault: true, reference: null });
    expect(await held()).toEqual(await proposed(read));
    expect(await stateOf(read)).toBe("superseded");
    expect(await listAnnouncements()).toEqual([]);
    expect(await listEvents(people.auditor, { search: "by default in a rehearsal" })).toHaveLength(1);
  });

  it("is taken by default without a change that is approved but will lapse", async () => {
    await approve(await propose(change("OSCAR", "NEXT", { effective: "2025-09-22" })));
    await tryClose("2025-09-22", true);
    const [taken] = await listProposals(people.auditor, { states: ["effective"] });
    expect(await held()).toHaveProperty("OSCAR");
    expect(await held()).toEqual(await proposed(await reread({ proposalId: taken!.id })));
  });
});

it("owes no review that took effect by the launch", async () => {
  await launch("2025-09-22");
  expect((await overview()).reviews.map(({ month }) => month)).toEqual(["2025-12", "2026-03", "2026-06"]);
});

it("stops where the prices end, and refuses a closed day", async () => {
  await launch("2025-12-29");
  await expectRefusal(tryClose("2026-01-01"), "closed-day", /New Year.*Choose a trading day/, "through");
  expect(await tryClose("2026-01-05")).toMatchObject({
    closedThrough: "2025-12-31",
    stoppedBy: expect.stringMatching(/no prices for Fri 2 Jan/),
  });
});

it("follows prices and dividends, and reports each adjustment", async () => {
  await launch(AUGUST);
  // ALFA weighs 15%: up a tenth on the 5th, and back on the 6th, when it pays 2% of its price.
  await importPrices("2025-08-05,ALFA,55,500000,600000000", "2025-08-07,BRAVO,45,500000,500000000");
  await importActions("2025-08-06,ALFA,dividend,,1,", "2025-08-07,BRAVO,special_dividend,,5,");
  expect((await tryClose("2025-08-07")).adjustments).toEqual(["7 Aug 2025: BRAVO pays a special dividend of $5.00"]);
  const { levels, warnings } = await overview();
  expect(levels.map(({ price, total }) => [Number(price), Number(total)])).toEqual([
    [1000, 1000],
    [1015, 1015],
    [1000, 1003],
    [1000, 1003],
  ]);
  expect(warnings).toEqual([]);
});

describe("a launch", () => {
  const tryLaunch = (more: object) => launchIndex(people.analyst, { ...launchInput(AUGUST), ...more });

  it.each([
    [{ symbols: "ALFA NOPE" }, "unknown-symbol", /no NOPE\. Check the spelling/],
    [{ symbols: "ALFA BRAVO CHARLIE" }, "caps-unreachable", /needs? /],
    [{ symbols: " " }, "bad-input", /Choose a holdings file/],
    [{ date: "2025-07-04" }, "closed-day", /Independence Day/],
    [{ date: "2024-06-03" }, "missing-data", /prices run from 2 Jan 2025/],
    [{ level: "0" }, "bad-input", /above zero/],
    [{ holdingsFileId: 1 }, "not-found", /Upload it again/],
    [{ indexSymbol: "NOPE" }, "not-found", /There is no index NOPE/],
  ] as const)("is refused in plain words for %j", async (more, code, words) => {
    await expectRefusal(tryLaunch(more), code, words);
    expect(await launchedSymbols()).toEqual([]);
  });

  it("takes the weights of a holdings file, and happens once", async () => {
    const { files } = await importRows("symbol,weight", "ALFA,0.6", "BRAVO,0.4");
    await tryLaunch({ holdingsFileId: files[0]!.id });
    expect((await overview()).members.map(({ weight }) => weight)).toEqual(["0.6", "0.4"]);
    await expectRefusal(tryLaunch({}), "conflict", /launched already/);
  });

  it("is refused from weights without share counts, which would misjudge every newcomer", async () => {
    await importPrices(`${AUGUST},PAPA,10,500000,`);
    const { files } = await importRows("symbol,weight", "ALFA,0.6", "PAPA,0.4");
    await expectRefusal(tryLaunch({ holdingsFileId: files[0]!.id }), "missing-data", /no share count for PAPA/);
  });
});
