import { beforeEach, describe, expect, it } from "vitest";
import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { goLive } from "@/lib/server/calculation/indices/go-live";
import { previewLaunch } from "@/lib/server/calculation/indices/launch-index";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import { recalculateProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  indexSymbol,
  launch,
  launchInput,
  overview,
  propose,
  publish,
  rebalance,
  tryClose,
  view,
} from "./support/steps";
import { people, setClock, useWorkspace } from "./support/workspace";

useWorkspace();

const replacement = change("OSCAR", "NEXT");

describe("a rehearsal", () => {
  it("takes its last close for today and says so, while releases use the real clock", async () => {
    setClock("2026-02-03T15:00:00Z");
    await launch(AUGUST);
    const { index, notice, releasedAt, history } = await view(await announce(replacement));
    expect(index).toMatchObject({ rehearsal: true, today: AUGUST });
    expect(notice).toMatchObject({ rehearsal: true, sample: false, effective: "2025-08-12" });
    expect([releasedAt, history[0]!.at].map((instant) => instant!.slice(0, 10))).toEqual(["2026-02-03", "2026-02-03"]);
    expect((await getToday(people.analyst)).data).toEqual([]);
  });

  it("goes live once it has caught up, which outdates what was proposed in rehearsal", async () => {
    setClock("2025-08-07T15:00:00Z");
    await launch(AUGUST);
    const read = await propose(replacement);
    await expectRefusal(goLive(people.analyst, indexSymbol), "conflict", /Close it through Wed 6 Aug/);
    await close("2025-08-06");
    expect((await overview()).outlook.canGoLive).toBe(true);
    await goLive(people.analyst, indexSymbol);
    expect(await view(read)).toMatchObject({
      index: { rehearsal: false, today: "2025-08-07" },
      differences: [{ what: "The index", was: "a rehearsal", now: "live" }],
    });
    await recalculateProposal(people.analyst, read);
    expect((await view(read)).notice.rehearsal).toBe(false);
  });

  it("cannot go live with a rehearsed notice pending", async () => {
    setClock("2025-08-05T15:00:00Z");
    await launch(AUGUST);
    await announce(replacement);
    await expectRefusal(goLive(people.analyst, indexSymbol), "conflict", /announced as a rehearsal/);
  });
});

describe("a live index", () => {
  beforeEach(async () => {
    // Still Thursday 7 August in New York.
    setClock("2025-08-08T02:00:00Z");
    await launch(AUGUST, false);
  });

  it("dates a change from the New York date, and warns that its close lags", async () => {
    expect((await view(await propose(replacement))).content).toMatchObject({
      asOf: AUGUST,
      noticeDue: "2025-08-08",
      effective: "2025-08-15",
    });
    await expectRefusal(propose(change("MIKE", null, { effective: "2025-08-07" })), "bad-input", /begun already/);
    expect((await getToday(people.analyst)).data).toMatchObject([{ title: "HGX is 2 closes behind" }]);
    await close("2025-08-06");
    expect((await getToday(people.analyst)).data).toEqual([]);
  });

  it("is never launched or closed ahead, and takes no defaults", async () => {
    await expectRefusal(
      previewLaunch(people.analyst, { ...launchInput("2025-08-08"), rehearsal: false }),
      "bad-input",
      /still to come/,
    );
    await expectRefusal(tryClose("2025-08-05", true), "forbidden", /only a rehearsal/);
    expect(await tryClose("2025-08-08")).toMatchObject({
      closedThrough: "2025-08-07",
      stoppedBy: expect.stringMatching(/still to come/),
    });
  });

  it("cannot publish a change on its own effective date", async () => {
    const read = await approve(await propose(replacement));
    setClock("2025-08-15T15:00:00Z");
    await expectRefusal(publish(read), "out-of-date", /passed, with no announcement/);
  });

  it("cannot amend a change that funds hold already, though that day is not closed", async () => {
    const { proposalId } = await announce(replacement);
    const later = change("OSCAR", "NEXT", { amends: proposalId, effective: "2025-08-22" });
    const amendment = await approve(await propose(later));
    setClock("2025-08-15T15:00:00Z");
    await expectRefusal(publish(amendment), "out-of-date", /no longer pending/);
    await withdrawProposal(people.analyst, { ...amendment, reason: "Too late." });
    await expectRefusal(propose(later), "conflict", /has held since the open on Fri 15 Aug/);
  });

  it("needs a later date for a review whose own has passed", async () => {
    await close("2025-08-07");
    setClock("2025-09-23T15:00:00Z");
    expect(await tryClose("2025-09-22")).toMatchObject({ closedThrough: "2025-09-19" });
    await expectRefusal(propose(rebalance()), "conflict", /was due on Mon 22 Sep.*later date/);
    await deferReview(people.publisher, { indexSymbol, month: "2025-09", effective: "2025-09-30", reason: "Missed." });
    await close("2025-09-22");
    expect((await view(await propose(rebalance()))).effective).toBe("2025-09-30");
  });
});
