import { beforeEach, describe, expect, it } from "vitest";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { previewProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { MEMBERS } from "./support/market";
import {
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  held,
  importActions,
  launch,
  propose,
  publish,
  rebalance,
  view,
} from "./support/steps";
import { people, useWorkspace } from "./support/workspace";

useWorkspace();

const preview = (...input: Parameters<typeof change>) => previewProposal(people.analyst, change(...input));

describe("a proposal", () => {
  beforeEach(() => launch(AUGUST));

  it("has its notice due the next trading day, and takes effect five after that", async () => {
    expect((await view(await propose(change("OSCAR", "NEXT")))).content).toMatchObject({
      kind: "replacement",
      asOf: AUGUST,
      noticeDue: "2025-08-05",
      effective: "2025-08-12",
      departures: [],
      pins: { dataVersion: 1, edition: "2021" },
    });
  });

  it("is not saved by a preview", async () => {
    expect((await preview("OSCAR", "BIG")).content.departures).toHaveLength(2);
    expect(await listProposals(people.auditor)).toEqual([]);
  });

  it.each([
    ["another candidate than the walk's", "THIRD", /The walk selects NEXT, not THIRD/],
    ["a candidate that goes past a limit", "BIG", /Top five would be 5\d\.\d\d%, over the limit of 55%/],
    ["a security that is not eligible", "BLANK", /BLANK is not eligible/],
  ])("needs a written judgment for %s, which voters see", async (_, add, words) => {
    await expectRefusal(propose(change("OSCAR", add)), "judgment-needed", words, "judgment");
    const { content, notice } = await view(await propose(change("OSCAR", add, { judgment: "In confidence." })));
    expect(content.request.judgment).toBe("In confidence.");
    expect(content.departures.join(" ")).toMatch(words);
    expect(JSON.stringify(notice)).not.toContain("In confidence.");
  });

  it("records an assumption for the blanks of a field", async () => {
    const { content } = await view(await propose(change("OSCAR", "BLANK", { assumptions: ["options=yes"] })));
    expect(content).toMatchObject({ departures: [], request: { assumptions: ["options=yes"] } });
  });

  it.each([
    [change("NOPE", "NEXT"), "unknown-symbol", /NOPE is not in the market data\. Check its spelling/, "remove"],
    [change("OSCAR", "NOPE"), "unknown-symbol", /NOPE is not in the market data/, "add"],
    [change("THIRD", "NEXT"), "bad-input", /THIRD is not a constituent/, "remove"],
    [change("OSCAR", "ALFA"), "bad-input", /ALFA is a constituent already/, "add"],
    [change(null, null), "bad-input", /Choose a constituent to remove/, "add"],
    [change("OSCAR", "NEXT", { reason: "" }), "bad-input", /Give the reason/, "reason"],
    [change("OSCAR", "NEXT", { effective: AUGUST }), "bad-input", /closed already\. Choose Tue 5 Aug/, "effective"],
    [change("OSCAR", "NEXT", { effective: "2025-08-09" }), "closed-day", /a Saturday/, "effective"],
    [change("OSCAR", "NEXT", { effective: "2025-02-30" }), "bad-input", /YYYY-MM-DD/, "effective"],
    [rebalance(), "missing-data", /weights are set at the close of Fri 29 Aug/, "month"],
    [rebalance({ month: "2025-06" }), "bad-input", /owes no rebalance for June 2025\. The next is/, "month"],
  ] as const)("is refused in plain words (%#)", async (input, code, words, field) => {
    await expectRefusal(propose(input), code, words, field);
    expect(await listProposals(people.auditor)).toEqual([]);
  });

  it("cannot add a security that leaves the market before it could enter", async () => {
    await importActions("2025-08-08,NEXT,delisting,,,");
    await expectRefusal(propose(change("OSCAR", "NEXT")), "bad-input", /before it could enter/, "add");
  });

  it("cannot deal with the member or the newcomer of an open one, at any stage", async () => {
    const expectRivalsRefused = async (cure: RegExp): Promise<void> => {
      for (const rival of [change("OSCAR", null), change("MIKE", "NEXT")])
        await expectRefusal(propose(rival), "conflict", cure);
    };
    const read = await propose(change("OSCAR", "NEXT"));
    await expectRivalsRefused(/Edit or withdraw it/);
    await approve(read);
    await expectRivalsRefused(/Edit or withdraw it/);
    await publish(read);
    await expectRivalsRefused(/Amend it/);
  });

  it("follows its member through a change of symbol", async () => {
    await importActions("2025-08-06,OSCAR,symbol_change,,,PAPA");
    const read = await propose(change("OSCAR", "NEXT"));
    await close("2025-08-06");
    await expectRefusal(propose(change("PAPA", null)), "conflict", /deals with this already/);
    await publish(await approve(read));
    await close("2025-08-12");
    expect(Object.keys(await held()).filter((symbol) => !(symbol in MEMBERS))).toEqual(["NEXT"]);
  });
});

it("a date years away needs a judgment, since it may be mistyped", async () => {
  await launch("2025-09-04");
  await expectRefusal(
    propose(change("OSCAR", "NEXT", { effective: "2052-09-23" })),
    "judgment-needed",
    /Check the year/,
  );
});

describe("in a freeze", () => {
  beforeEach(() => launch("2025-09-04"));

  it("a change defaults to the freeze's end, and an earlier date needs a judgment", async () => {
    expect((await preview("OSCAR", "NEXT")).content).toMatchObject({
      effective: "2025-09-22",
      noticeDue: "2025-09-15",
      departures: [],
    });
    const early = { effective: "2025-09-12" };
    await expectRefusal(propose(change("OSCAR", "NEXT", early)), "judgment-needed", /inside the freeze/);
    expect((await view(await propose(change("OSCAR", "NEXT", { ...early, judgment: "Urgent." })))).effective).toBe(
      "2025-09-12",
    );
  });

  it("the replacement of a member whose ex-date is inside it is not held back", async () => {
    await importActions("2025-09-10,OSCAR,merger,,52,");
    expect(await preview("OSCAR", "NEXT")).toMatchObject({
      suggestedReason: "OSCAR Homes (OSCAR) is being taken over.",
      content: { effective: "2025-09-12", departures: [] },
    });
    expect((await preview("MIKE", "NEXT")).defaultEffective).toBe("2025-09-22");
  });
});
