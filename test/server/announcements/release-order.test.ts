import { beforeEach, expect, it } from "vitest";
import { releaseDue } from "@/lib/server/decisions/announcements/release-due";
import { cancelRelease, scheduleRelease } from "@/lib/server/decisions/announcements/schedule-release";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import {
  approve,
  change,
  expectRefusal,
  importActions,
  launch,
  propose,
  rebalance,
  SEPTEMBER,
  view,
} from "../support/steps";
import { people, setClock, useWorkspace } from "../support/workspace";

useWorkspace();

// The rebalance lists the newcomer, and so would give the replacement away.
let replacement: ReadProposal;
let weights: ReadProposal;
beforeEach(async () => {
  setClock("2026-01-05T15:00:00Z");
  await importActions("2025-09-18,OSCAR,delisting,,,");
  await launch(SEPTEMBER);
  replacement = await approve(await propose(change("OSCAR", "NEXT")));
  weights = await approve(await propose(rebalance()));
});

const set = (read: ReadProposal, time: string) =>
  scheduleRelease(people.publisher, { subject: "proposal", ...read }, { date: "2026-01-05", time });

async function referencesThatEvening() {
  setClock("2026-01-05T23:00:00Z");
  await releaseDue();
  return [(await view(replacement)).reference, (await view(weights)).reference];
}

it("sets a rebalance for the time of the change that it counts on, and no sooner", async () => {
  await set(replacement, "17:30");
  await expectRefusal(set(weights, "17:29"), "conflict", /which is not announced/);
  await set(weights, "17:30");
  expect(await referencesThatEvening()).toEqual(["HGX-0001", "HGX-0002"]);
});

it("keeps the rebalance back if that change does not go out", async () => {
  const first = await set(replacement, "17:30");
  await set(weights, "17:30");
  await cancelRelease(people.publisher, first);
  expect(await referencesThatEvening()).toEqual([null, null]);
});
