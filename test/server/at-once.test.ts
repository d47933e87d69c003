import { describe, expect, it, onTestFinished } from "vitest";
import type { Outcome } from "@/lib/core/problems";
import { editProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { setQuorum } from "@/lib/server/host/workspace/set-quorum";
import { database } from "@/lib/server/platform/database/client";
import { outcomeOf } from "@/lib/server/platform/log";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { firstUnannounced, owedReviews } from "@/lib/server/record/indices/owed-reviews";
import type { CloseReport } from "@/lib/views/record/index-overview";
import { startProcesses } from "./support/processes";
import { listAnnouncements } from "./support/records";
import {
  announce,
  approve,
  change,
  close,
  held,
  indexSymbol,
  launch,
  overview,
  propose,
  publish,
  rebalance,
  SEPTEMBER,
  tryClose,
  view,
  vote,
} from "./support/steps";
import { importMarket, people, useWorkspace } from "./support/workspace";

useWorkspace(async () => {
  await importMarket();
  await launch(SEPTEMBER);
});

const replacement = change("OSCAR", "NEXT");
const together = <Value>(...operations: Promise<Value>[]) =>
  Promise.all(operations.map((each) => outcomeOf(() => each)));
const eventCount = (type: string) => database().auditEvent.count({ where: { type } });

function expectOneRefused(outcomes: Outcome<unknown>[], words: RegExp): void {
  expect(outcomes.flatMap((outcome) => (outcome.ok ? [] : [outcome.refusal.message]))).toEqual([
    expect.stringMatching(words),
  ]);
}

/** Seven closes from the launch, through the rebalance. */
async function expectClosedOnce(outcomes: Outcome<unknown>[]): Promise<void> {
  expect(outcomes).toMatchObject(Array(2).fill({ value: { closedThrough: "2025-09-23", stoppedBy: null } }));
  const days = outcomes.map((outcome) => (outcome.ok ? (outcome.value as CloseReport).daysClosed : 0));
  expect([days[0]! + days[1]!, await eventCount("close.made"), await eventCount("proposal.took-effect")]).toEqual([
    7, 7, 1,
  ]);
  expect((await overview()).ledger).toHaveLength(1);
}

describe("two people at once", () => {
  it("lose no vote, and decide once", async () => {
    await setQuorum(people.administrator, { quorum: 3 });
    const read = await propose(replacement);
    await Promise.all([people.chair, people.member2, people.member3].map((member) => vote(member, read)));
    expect(await view(read)).toMatchObject({ state: "approved", tally: { approvals: 3 } });
    expect(await eventCount("proposal.approved")).toBe(1);
  });

  it("never have a vote count for an edit that it did not see", async () => {
    const read = await propose(replacement);
    await vote(people.chair, read);
    await together(vote(people.member2, read), editProposal(people.analyst, read, change("OSCAR", null)));
    expect(await view(read)).toMatchObject({ kind: "removal", state: "in-review", tally: { approvals: 0 } });
  });

  it("cannot approve two changes that each ignore the other", async () => {
    const reads = [await propose(replacement), await propose(change("MIKE", null))];
    for (const read of reads) await vote(people.chair, read);
    expectOneRefused(await together(...reads.map((read) => vote(people.member2, read))), /out of date/);
  });

  it("make one proposal of the same change", async () => {
    expectOneRefused(await together(propose(replacement), propose(replacement)), /deals with this already/);
  });

  it("publish once", async () => {
    const read = await approve(await propose(replacement));
    expectOneRefused(await together(publish(read), publish(read)), /announced now/);
    expect(await listAnnouncements()).toHaveLength(1);
  });

  it("never publish a change for a day that closes without it", async () => {
    const read = await approve(
      await propose(change("OSCAR", "NEXT", { effective: "2025-09-15", judgment: "Urgent." })),
    );
    const [published] = await together<unknown>(publish(read), tryClose("2025-09-15"));
    expect("NEXT" in (await held())).toBe(published!.ok);
  });

  it.each([false, true])("close each day once (accepting defaults: %s)", async (acceptDefaults) => {
    if (!acceptDefaults) await announce(rebalance());
    await expectClosedOnce(
      await together(tryClose("2025-09-23", acceptDefaults), tryClose("2025-09-23", acceptDefaults)),
    );
  });

  it("do not take a review that the other has just applied for one that is unannounced", async () => {
    await announce(rebalance());
    const stale = await loadIndex(indexSymbol);
    await close("2025-09-22");
    expect(firstUnannounced(await owedReviews(stale))?.month).toBe("2025-12");
  });
});

it("two processes on one workspace lose no vote, publish once and close each day once", async () => {
  const servers = await startProcesses(2);
  onTestFinished(async () => void (await Promise.all(servers.map((server) => server.end()))));
  const read = await propose(rebalance());

  const voters = [people.chair, people.member2];
  const ballot = { ...read, choice: "approve" };
  await Promise.all(
    servers.map((server, at) => server.run({ operation: "castVote", actor: voters[at]!, input: ballot })),
  );
  expect(await view(read)).toMatchObject({ state: "approved", tally: { approvals: 2 } });

  const both = (operation: "publishProposal" | "closeIndex", input: object) =>
    Promise.all(servers.map((server) => server.run({ operation, actor: people.publisher, input })));
  expectOneRefused(await both("publishProposal", read), /announced now/);
  expect(await listAnnouncements()).toHaveLength(1);
  await expectClosedOnce(await both("closeIndex", { indexSymbol, through: "2025-09-23" }));
});
