import { eventsInOrder } from "@/lib/server/platform/audit/find-events";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import type { ProofFault, WorkspaceProof } from "@/lib/views/proof/proof";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { checkAnnouncements, RELEASE_EVENT_TYPES, releasesAmong } from "./check-announcements";
import { ChainCheck } from "./check-chain";
import { inOneState } from "./load-decision";
import { verifyCloses } from "./verify-closes";
import { verifyData } from "./verify-data";
import { verifyDecisions } from "./verify-decisions";
import { verifyMinutes, verifyRules } from "./verify-texts";

export interface VerifyOptions {
  /** The hash of an event, or its start, as somebody noted it earlier. It must still be in the log. */
  head?: string;
  report?: ReportProgress;
}

async function verifyAnnouncements(): Promise<{ faults: ProofFault[]; count: number }> {
  const { notices, events } = await inOneState(async (reader) => ({
    notices: [...(await reader.announcement.findMany()), ...(await reader.familyAnnouncement.findMany())],
    events: await reader.auditEvent.findMany({ where: { type: { in: RELEASE_EVENT_TYPES } } }),
  }));
  return { faults: checkAnnouncements(notices, releasesAmong(events)), count: notices.length };
}

/** Checks the chain, holds every record to it, and replays every decision. It writes nothing. */
export async function verifyWorkspace(
  actor: Actor,
  { head, report = async () => undefined }: VerifyOptions = {},
): Promise<WorkspaceProof> {
  authorise(actor, "read-pending");
  const chain = new ChainCheck(head);
  for await (const events of eventsInOrder()) {
    await report(0, "Following the audit log");
    for (const event of events) chain.add(event);
  }
  chain.end();
  const data = await verifyData((fraction, activity) => report(0.05 + 0.15 * fraction, activity));
  const notices = await verifyAnnouncements();
  const levels: Awaited<ReturnType<typeof verifyCloses>>[] = [];
  for (const symbol of await launchedSymbols()) {
    await report(0.2, `Checking the levels of ${symbol}`);
    levels.push(await verifyCloses(symbol));
  }
  const { faults, limits, ...decided } = await verifyDecisions((fraction, activity) =>
    report(0.25 + 0.75 * fraction, activity),
  );
  return {
    verifiedAt: new Date().toISOString(),
    head: chain.head,
    faults: [
      ...chain.faults,
      ...data.faults,
      ...notices.faults,
      ...(await verifyMinutes()),
      ...(await verifyRules()),
      ...levels.flatMap((each) => each.faults),
      ...faults,
    ],
    limits: [...new Set([...data.limits, ...limits])],
    checked: {
      events: chain.count,
      files: data.files,
      ...decided,
      notices: notices.count,
      closes: levels.reduce((sum, { closes }) => sum + closes, 0),
    },
  };
}
