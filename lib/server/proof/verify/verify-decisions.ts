import { groupBy } from "@/lib/core/order";
import type { Market } from "@/lib/engine/market/market";
import type { AnyContent } from "@/lib/records/motion";
import { buildMarket } from "@/lib/server/market/versions/build-market";
import { filesInForce } from "@/lib/server/market/versions/stored-files";
import { database } from "@/lib/server/platform/database/client";
import type { ReportProgress } from "@/lib/server/platform/jobs/job-kinds";
import type { Findings, ProofFault } from "@/lib/views/proof/proof";
import { checkRecord, contentOf } from "./check-record";
import { inOneState, loadDecision } from "./load-decision";
import { replayDecision } from "./replay-decision";

export interface DecisionFindings extends Findings {
  decisions: number;
  figures: number;
  votes: number;
}

/** Never the cached one, which would hide a change in what is stored. Null where the data is too damaged to load. */
async function storedMarket(dataVersion: number): Promise<Market | null> {
  try {
    return (await buildMarket(dataVersion, await filesInForce(dataVersion))).market;
  } catch {
    return null;
  }
}

async function listDecisions(): Promise<{ ids: string[]; faults: ProofFault[] }> {
  const { stored, logged } = await inOneState(async (reader) => ({
    stored: await reader.proposal.findMany({ select: { id: true }, orderBy: { createdAt: "asc" } }),
    logged: await reader.auditEvent.findMany({
      where: { type: { in: ["proposal.created", "proposal.taken-by-default"] } },
      select: { sequence: true, summary: true, proposalId: true },
    }),
  }));
  const ids = new Set<string | null>(stored.map(({ id }) => id));
  const faults = logged
    .filter(({ proposalId }) => !ids.has(proposalId))
    .map(({ sequence, summary }): ProofFault => ({
      area: "content",
      message: `The proposal of audit event ${sequence} (${summary}) is no longer there.`,
    }));
  return { ids: stored.map(({ id }) => id), faults };
}

/** Checks the record of every proposal, and then replays them one data version at a time. */
export async function verifyDecisions(report: ReportProgress): Promise<DecisionFindings> {
  const { ids, faults } = await listDecisions();
  const found: DecisionFindings = { faults, limits: [], decisions: ids.length, figures: 0, votes: 0 };
  const names = new Map(
    (await database().user.findMany({ select: { id: true, name: true } })).map(({ id, name }) => [id, name]),
  );
  const replays: { id: string; label: string; revision: number; dataVersion: number }[] = [];
  const note = ({ id, label }: { id: string; label: string }, own: ProofFault[]): void =>
    void found.faults.push(
      ...own.map(({ area, message }) => ({ area, message: `${label}: ${message}`, proposalId: id })),
    );

  for (const [position, id] of ids.entries()) {
    await report((0.2 * position) / ids.length, "Checking proposals and votes");
    const record = await loadDecision(id);
    const { title, indexSymbol, revision } = record.proposal;
    const label = `“${title}”${title.includes(indexSymbol) ? "" : ` (${indexSymbol})`}`;
    note(
      { id, label },
      checkRecord(record, (userId) => names.get(userId) ?? "an unknown person"),
    );
    found.votes += record.votes.length;
    const content = contentOf(record);
    if (content) replays.push({ id, label, revision, dataVersion: content.pins.dataVersion });
  }

  let done = 0;
  for (const [dataVersion, own] of groupBy(replays, (replay) => replay.dataVersion)) {
    await report(0.2 + (0.8 * done) / replays.length, `Loading data version ${dataVersion}`);
    const market = await storedMarket(dataVersion);
    for (const decision of own) {
      await report(0.2 + (0.8 * done++) / replays.length, `Calculating ${decision.label} again`);
      const { content: stored } = await database().revision.findUniqueOrThrow({
        where: { proposalId_number: { proposalId: decision.id, number: decision.revision } },
      });
      const content = JSON.parse(stored) as AnyContent;
      const rulebook = await database().rulebookVersion.findUnique({
        where: { hash: String(content.pins.rulebookHash) },
      });
      const replay = market && (await replayDecision(content, market, rulebook?.text ?? null));
      note(
        decision,
        replay?.faults ?? [
          { area: "result", message: `Data version ${dataVersion}, which it pins, cannot be loaded.` },
        ],
      );
      found.limits.push(...(replay?.limits ?? []));
      found.figures += replay?.figures ?? 0;
    }
  }
  return found;
}
