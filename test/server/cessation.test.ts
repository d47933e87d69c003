import { expect, it } from "vitest";
import type { MotionInput } from "@/lib/records/motion";
import { getIntraday } from "@/lib/server/calculation/intraday/get-intraday";
import { previewProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getToday } from "@/lib/server/desk/today/get-today";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { getMethodologyReviews } from "@/lib/server/publishing/methodology/methodology-reviews";
import { enact, lowerCap, move, ruleChange } from "./support/rules";
import {
  announce,
  approve,
  AUGUST,
  change,
  close,
  expectRefusal,
  launch,
  overview,
  propose,
  publish,
  stateOf,
  tryClose,
  view,
} from "./support/steps";
import { people, setClock, useWorkspace } from "./support/workspace";

useWorkspace();

const announced = async () => (await overview()).index.cessation;

const cessation = (effective: string | null, judgment = ""): MotionInput => ({
  kind: "cessation",
  indexSymbol: "HGX",
  reason: "Nobody uses it.",
  judgment,
  terms: { effective },
});

it("gives three months by default, and needs a judgment for under 30 days", async () => {
  await launch(AUGUST);
  expect((await previewProposal(people.analyst, cessation(null))).content).toMatchObject({
    effective: "2025-11-04",
    noticeDue: "2025-10-03",
    departures: [],
  });
  await expectRefusal(move(cessation("2025-09-02")), "judgment-needed", /less than 30 days/);
  await expectRefusal(move(cessation(AUGUST)), "bad-input", /has closed already/, "effective");
});

it("makes its last close on the trading day before its date, and no more", async () => {
  await launch(AUGUST);
  const read = await approve(await move(cessation("2025-09-08")));
  expect([await announced(), (await overview()).reviews[0]!.month]).toEqual([null, "2025-09"]);
  expect((await view(read)).notice.headline).toContain("after the close of Friday 5 September 2025");
  const reference = await publish(read);
  expect(await announced()).toEqual({
    effective: "2025-09-08",
    lastClose: "2025-09-05",
    reference,
    ceased: false,
  });
  expect((await overview()).reviews).toEqual([]);
  expect((await getIntraday(people.analyst)).nextOpens).toMatchObject([{ symbols: ["HGX"] }]);

  expect(await tryClose("2025-10-31")).toMatchObject({
    closedThrough: "2025-09-05",
    stoppedBy: null,
    adjustments: ["HGX ceased after the close of Friday 5 September 2025."],
  });
  expect(await tryClose("2025-09-08", true)).toMatchObject({ daysClosed: 0 });
  expect([await stateOf(read), (await overview()).index.cessation?.ceased]).toEqual(["effective", true]);
  await expectRefusal(propose(change("OSCAR", "NEXT")), "conflict", /takes no more proposals/);
  await expectRefusal(ruleChange("HGX", lowerCap), "conflict", /takes no more proposals/);
  expect(await getToday(people.analyst)).toMatchObject({ mine: [], others: [], dates: [], setup: null });
  expect((await getMethodologyReviews(people.chair)).subjects).toEqual([]);
  expect((await getIntraday(people.analyst)).nextOpens).toEqual([]);
  expect(await verifyWorkspace(people.auditor)).toMatchObject({ faults: [] });
});

it("is maintained until then, and takes nothing for a later day", async () => {
  await launch(AUGUST);
  const overtaken = await move(ruleChange("HGX", lowerCap, { effective: "2025-10-01" }));
  await enact(cessation("2025-09-08"));
  expect(await stateOf(overtaken)).toBe("superseded");
  await expectRefusal(move(cessation("2025-10-08")), "conflict", /announced already/);
  await expectRefusal(
    propose(change("OSCAR", "NEXT", { effective: "2025-09-23" })),
    "conflict",
    /Nothing can take effect/,
    "effective",
  );
  const inTime = await announce(change("OSCAR", "NEXT"));
  const undecided = await propose(change("MIKE", "THIRD", { effective: "2025-08-28", judgment: "So judged." }));
  await close("2025-09-05");
  expect([await stateOf(inTime), await stateOf(undecided)]).toEqual(["effective", "superseded"]);
});

it("waits for a change that is announced for a later day", async () => {
  await launch(AUGUST);
  const read = await move(cessation("2025-09-08"));
  await announce(change("OSCAR", "NEXT", { effective: "2025-09-23" }));
  expect((await view(read)).differences).toMatchObject([
    { now: expect.stringContaining("is announced for Tue 23 Sep 2025") },
  ]);
});

it("is in effect with its notice where the last close is made already", async () => {
  await launch(AUGUST);
  expect(await stateOf(await enact(cessation("2025-08-05", "The data has stopped.")))).toBe("effective");
  expect((await announced())!.ceased).toBe(true);
});

it("lets a live index that lags make the closes before its date", async () => {
  setClock("2025-08-04T21:00:00Z");
  await launch(AUGUST, false);
  const read = await enact(cessation("2025-09-08"));
  setClock("2025-09-10T21:00:00Z");
  await expectRefusal(propose(change("OSCAR", "NEXT")), "conflict", /takes no more proposals/);
  expect(await tryClose("2025-09-09")).toMatchObject({ closedThrough: "2025-09-05", stoppedBy: null });
  expect(await stateOf(read)).toBe("effective");
});

it("can be postponed and cancelled, and the index then owes its reviews again", async () => {
  await launch(AUGUST);
  const { proposalId: changeId } = await enact(cessation("2025-09-08"));
  const moving = (effective: string | null) =>
    enact({ ...cessation(null), kind: "postponement", terms: { changeId, effective } });
  await moving("2025-10-01");
  expect(await announced()).toMatchObject({ lastClose: "2025-09-30", reference: "HGX-0002" });
  expect((await overview()).reviews.map(({ month }) => month)).toEqual(["2025-09"]);
  await moving(null);
  expect([await announced(), (await overview()).reviews[1]!.month]).toEqual([null, "2025-12"]);
  expect(await verifyWorkspace(people.auditor)).toMatchObject({ faults: [] });
});
