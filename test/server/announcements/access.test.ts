import { expect, it } from "vitest";
import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { notify } from "@/lib/server/committee/notifications/notify";
import { getNotifications } from "@/lib/server/committee/notifications/own-notifications";
import { scheduleRelease } from "@/lib/server/decisions/announcements/schedule-release";
import { listByFamily } from "@/lib/server/decisions/families/list-by-family";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { getIndexOverview } from "@/lib/server/desk/pages/get-index-overview";
import { listIndices } from "@/lib/server/desk/pages/list-indices";
import { getToday } from "@/lib/server/desk/today/get-today";
import { database } from "@/lib/server/platform/database/client";
import { getAuditPage } from "@/lib/server/record/audit/list-events";
import { listAccess } from "@/lib/server/record/confidentiality/list-access";
import { recordAccess, recordTitles } from "@/lib/server/record/confidentiality/record-access";
import { recordExport } from "@/lib/server/record/confidentiality/record-export";
import {
  approve,
  change,
  expectRefusal,
  importActions,
  indexSymbol,
  launch,
  propose,
  publish,
  rebalance,
  refusalOf,
  SEPTEMBER,
} from "../support/steps";
import { addPerson, importMarket, people, setClock, useWorkspace } from "../support/workspace";
import { calendarOf } from "../year/steps";

useWorkspace(async () => {
  await importMarket();
  await importActions("2025-09-18,OSCAR,delisting,,,");
  await launch(SEPTEMBER);
});

const replacement = change("OSCAR", "NEXT");

async function seenBy(proposalId: string, name: string): Promise<string[]> {
  const { accesses } = await listAccess(people.auditor, proposalId);
  return accesses.filter(({ userName }) => userName === name).map(({ how, what }) => `${how} ${what}`);
}

it("records a visit once, a later one again, and every export, until the release", async () => {
  setClock("2026-01-05T15:00:00Z");
  const read = await approve(await propose(replacement));
  const { proposalId } = read;
  const writes = () => database().workspace.findFirstOrThrow({ select: { writes: true } });
  const before = await writes();
  await recordTitles(people.chair, [{ href: `/proposals/${proposalId}/notice` }, { href: "/data" }], "on Today");
  for (const instant of ["15:01", "15:10", "15:30"]) {
    setClock(`2026-01-05T${instant}:00Z`);
    await getProposal(people.chair, proposalId);
  }
  for (const what of ["a.csv", "a.csv"]) await recordExport(people.chair, { proposalIds: [proposalId, "none"], what });
  expect(await writes()).toEqual(before);
  const expected = [
    "exported a.csv",
    "exported a.csv",
    "viewed The proposal",
    "viewed The proposal",
    "viewed Its title, on Today",
  ];
  expect(await seenBy(proposalId, "chair")).toEqual(expected);
  const { access, history } = await getProposal(people.auditor, proposalId);
  expect(access.people).toContainEqual(expect.objectContaining({ name: "chair", views: 3, exports: 2 }));
  expect(history.filter(({ summary }) => summary.startsWith("Exported"))).toHaveLength(2);

  await publish(read);
  await recordAccess(people.chair, proposalId, "exported", "b.csv");
  expect(await seenBy(proposalId, "chair")).toEqual(expected);
});

it("records a title that is seen on the calendar, in the audit log or in a notification", async () => {
  const { proposalId } = await propose(replacement);
  await notify();
  await calendarOf("2025-09", {}, people.chair);
  await getAuditPage(people.chair, {}, 1);
  await getNotifications(people.chair);
  expect(await seenBy(proposalId, "chair")).toEqual([
    "viewed Its title, in a notification",
    "viewed Its events, in the audit log",
    "viewed Its title, on the calendar",
  ]);
});

it("keeps from an administrator a proposal that was superseded with no notice", async () => {
  await propose(rebalance());
  await deferReview(people.publisher, { indexSymbol, month: "2025-09", effective: null, reason: "Trading is halted." });
  expect(await listProposals(people.auditor)).toMatchObject([{ state: "superseded" }]);
  expect([await listProposals(people.administrator), await listByFamily(people.administrator)]).toEqual([[], []]);
});

it("shows an administrator the same workspace before and after changes are proposed, approved and set", async () => {
  const { administrator } = people;
  const known = async () => [
    await getToday(administrator),
    await listIndices(administrator),
    await listByFamily(administrator),
    await getIndexOverview(administrator, indexSymbol),
  ];
  setClock("2026-01-05T15:00:00Z");
  const before = await known();
  const read = await approve(await propose(replacement));
  await propose(rebalance());
  const request = { subject: "proposal", ...read, shortNoticeReason: "Soon." } as const;
  await scheduleRelease(people.publisher, request, { date: "2026-01-06", time: "17:30" });
  await getToday(people.analyst);
  expect(await known()).toEqual(before);

  const refusal = await refusalOf(getProposal(administrator, read.proposalId));
  expect([refusal.code, refusal]).toEqual(["forbidden", await refusalOf(getProposal(administrator, "none"))]);
  await expectRefusal(listAccess(administrator, read.proposalId), "forbidden", /before its release/);
  await expectRefusal(recordExport(administrator, { proposalIds: [read.proposalId], what: "x" }), "forbidden", /Only/);
  await getProposal(await addPerson("both", "administrator", "auditor"), read.proposalId);
  expect([await seenBy(read.proposalId, "administrator"), await seenBy(read.proposalId, "both")]).toEqual([
    [],
    ["viewed The proposal"],
  ]);
});
