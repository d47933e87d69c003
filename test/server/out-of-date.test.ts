import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import { editProposal, recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { setQuorum } from "@/lib/server/host/workspace/set-quorum";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { shippedRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { clearCache } from "@/lib/server/platform/cache";
import { pricesFile } from "./support/market";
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
  propose,
  proposed,
  publish,
  reread,
  stateOf,
  tryClose,
  view,
  vote,
} from "./support/steps";
import { importMarket, newFolder, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const replacement = change("OSCAR", "NEXT");
const differences = async (read: { proposalId: string }) => (await view(read)).differences;

describe("a proposal stays current", () => {
  it("through later prices, and repeats its tests at the latest close as a warning", async () => {
    const read = await propose(replacement);
    await importPrices("2025-08-06,ALFA,90,500000,600000000");
    await tryClose("2025-08-06", true);
    const { latest, content } = await view(read);
    expect(await differences(read)).toEqual([]);
    expect(content.result.checks.map(({ status }) => status)).toEqual(["pass", "pass", "pass"]);
    expect(latest).toMatchObject({
      date: "2025-08-06",
      checks: [{ status: "breach" }, { status: "breach" }, { status: "pass" }],
    });
    expect(await publish(await approve(read))).toBe("HGX-0001");
  });

  it("through a correction that it does not use, and through longer history", async () => {
    const read = await propose(replacement);
    await importPrices("2025-07-15,ALFA,51,500000,600000000");
    await importFiles(people.analyst, [pricesFile("2024-12-02", "2024-12-31")]);
    expect(await differences(read)).toEqual([]);
    await publish(await approve(read));
    await close("2025-08-12");
    expect(await held()).toEqual(await proposed(read));
  });

  it("when the member that it removes goes early, as it foresaw", async () => {
    await importActions("2025-08-06,OSCAR,delisting,,,");
    const read = await propose(replacement);
    await close("2025-08-06");
    expect(await differences(read)).toEqual([]);
  });

  it("once it is announced, and takes effect as announced", async () => {
    const read = await announce(replacement);
    await importPrices(`${AUGUST},NEXT,80,500000,111000000`);
    expect(await differences(read)).toEqual([]);
    await close("2025-08-12");
    expect((await held()).NEXT).toBe("100000000");
  });
});

describe("a proposal is out of date", () => {
  it("when an input is corrected, and cannot be approved or published until it is recalculated", async () => {
    const read = await approve(await propose(replacement));
    await close("2025-08-05");
    await importPrices(`${AUGUST},NEXT,81,500000,100000000`);
    expect((await differences(read))[0]).toEqual({ what: "Close of NEXT", was: "$80.00", now: "$81.00" });
    await expectRefusal(publish(read), "out-of-date", /Close of NEXT.*recalculate/);

    await recalculateProposal(people.analyst, read);
    expect(await view(read)).toMatchObject({
      state: "in-review",
      differences: [],
      tally: { approvals: 0 },
      content: { asOf: AUGUST, effective: "2025-08-12", pins: { dataVersion: 2 } },
    });
    expect(await publish(await approve(await reread(read)))).toBe("HGX-0001");
  });

  it("and can then be rejected, but not approved by any route", async () => {
    const read = await propose(replacement);
    await vote(people.chair, read);
    await importPrices(`${AUGUST},ALFA,49,500000,600000000`);
    await expectRefusal(vote(people.member2, read), "out-of-date", /Close of ALFA/);
    await setQuorum(people.administrator, { quorum: 1 });
    for (const member of [people.member2, people.member3]) await vote(member, read, "abstain");
    expect(await stateOf(read)).toBe("in-review");
    await vote(people.chair, read, "reject", "Start again.");
    expect(await stateOf(read)).toBe("rejected");
  });

  it("when a correction changes the walk, and no old judgment covers that", async () => {
    const read = await propose(replacement);
    await importRows("symbol,options", "BLANK,yes");
    expect(await differences(read)).toContainEqual({ what: "Selected by the ranking", was: "NEXT", now: "BLANK" });
    await expectRefusal(recalculateProposal(people.analyst, read), "judgment-needed", /The walk selects BLANK/);
    await editProposal(people.analyst, read, change("OSCAR", "BLANK"));
    expect(await differences(read)).toEqual([]);
  });

  it("when its rulebook changes, though not for a new comment", async () => {
    const read = await propose(replacement);
    const text = shippedRulebook(indexSymbol).text();
    const install = (rulebook: string): void => {
      const root = newFolder();
      mkdirSync(path.join(root, "rulebooks"));
      writeFileSync(path.join(root, "rulebooks", "hgx.yaml"), rulebook);
      vi.stubEnv("PLUMBLINE_ROOT", root);
      clearCache();
    };
    install(`# A comment.\n${text}`);
    expect(await differences(read)).toEqual([]);
    install(text.replace("atMost: 0.55", "atMost: 0.56"));
    expect(await differences(read)).toMatchObject([{ what: "Rulebook version" }]);
    await recalculateProposal(people.analyst, read);
    expect(await differences(read)).toEqual([]);
  });

  it("when another member leaves, and is then recalculated at the latest close", async () => {
    await importActions("2025-08-06,MIKE,delisting,,,");
    const read = await propose(change(null, "NEXT"));
    await close("2025-08-06");
    expect(await differences(read)).toEqual([
      { what: "MIKE, by the effective date", was: "a constituent", now: "not a constituent" },
    ]);
    await recalculateProposal(people.analyst, read);
    expect(await view(read)).toMatchObject({
      differences: [],
      content: { asOf: "2025-08-06", effective: "2025-08-12" },
    });
    expect(await proposed(read)).not.toHaveProperty("MIKE");
  });

  it("when a change that it did not foresee is approved, or one that it foresaw is withdrawn", async () => {
    const second = await propose(change("MIKE", null));
    const first = await approve(await propose(replacement));
    expect((await differences(second)).map(({ what }) => what)).toEqual([
      "OSCAR, by the effective date",
      "NEXT, by the effective date",
    ]);
    await recalculateProposal(people.analyst, second);
    await approve(await reread(second));
    expect([await differences(first), await differences(second)]).toEqual([[], []]);
    await withdrawProposal(people.analyst, { ...first, reason: "The deal is off." });
    expect(await differences(second)).toHaveLength(2);
  });

  it("when its date passes with no notice, and then takes a new default date", async () => {
    const read = await approve(await propose(replacement));
    await close("2025-08-12");
    expect(await held()).toHaveProperty("OSCAR");
    await expectRefusal(publish(read), "out-of-date", /passed, with no announcement published/);
    await recalculateProposal(people.analyst, read);
    expect((await view(read)).effective).toBe("2025-08-20");
  });

  it("when a review is put off, and its freeze now covers the date", async () => {
    const read = await propose(change("OSCAR", "NEXT", { effective: "2025-09-22" }));
    await deferReview(people.publisher, { indexSymbol, month: "2025-09", effective: "2025-09-29", reason: "A storm." });
    expect(await differences(read)).toMatchObject([{ now: "inside a changed freeze" }]);
    await expectRefusal(recalculateProposal(people.analyst, read), "judgment-needed", /inside the freeze/);
  });
});
