import { Decimal } from "@/lib/core/decimal";
import { formatDate, listed } from "@/lib/core/format";
import type { ChangedLevel } from "@/lib/engine/levels/replay";
import type { Reader } from "@/lib/server/platform/database/client";
import type { ProofFault } from "@/lib/views/proof/proof";
import { inOneState } from "./load-decision";
import { detailsOf, parsedOrNull } from "./record-schema";

/** A restatement calculates every later close again, and lists only those that move by more than this. */
const UNLISTED_CHANGE = "1e-19";

/** The levels that the committee approved in a restatement. */
async function restatedLevels(reader: Reader, reference: string): Promise<ChangedLevel[]> {
  const proposal = await reader.proposal.findFirst({
    where: { announcement: { reference } },
    include: { revisions: true },
  });
  const content = parsedOrNull(proposal?.revisions.find(({ number }) => number === proposal.revision)?.content ?? "");
  const levels = (content as { result?: { levels?: ChangedLevel[] } } | null)?.result?.levels;
  return Array.isArray(levels) ? levels : [];
}

function sameLevel(stored: string | undefined, logged: unknown, restated: boolean): boolean {
  if (stored === logged) return true;
  if (!restated || !Number.isFinite(Number(stored)) || !Number.isFinite(Number(logged))) return false;
  return new Decimal(String(stored)).div(String(logged)).minus(1).abs().lte(UNLISTED_CHANGE);
}

/** Each stored price level of an index is the one that its close logged, or that a restatement has put in its place. */
export function verifyCloses(indexSymbol: string): Promise<{ faults: ProofFault[]; closes: number }> {
  return inOneState(async (reader) => {
    const events = await reader.auditEvent.findMany({
      where: { indexSymbol, type: { in: ["close.made", "index.levels-restated"] } },
      select: { type: true, details: true },
      orderBy: { sequence: "asc" },
    });
    const logged = new Map<string, unknown>();
    for (const event of events) {
      const { date, level, reference } = detailsOf(event);
      if (event.type === "close.made") logged.set(String(date), level);
      else for (const each of await restatedLevels(reader, String(reference))) logged.set(each.date, each.now?.price);
    }
    const restated = events.some(({ type }) => type !== "close.made");
    const rows = await reader.dailyClose.findMany({
      where: { indexSymbol },
      select: { date: true, price: true },
      orderBy: { date: "asc" },
    });
    const stored = new Map(rows.map(({ date, price }) => [date, price]));
    // The first close is the launch, whose event has no level.
    const dates = [...new Set([...logged.keys(), ...rows.slice(1).map(({ date }) => date)])].filter(
      (date) => date !== rows[0]?.date || logged.has(date),
    );
    const wrong = dates.filter((date) => !sameLevel(stored.get(date), logged.get(date), restated)).sort();
    const message = `The stored level of ${indexSymbol} on ${listed(wrong.map(formatDate))} is not the one that was closed or restated.`;
    return { faults: wrong.length > 0 ? [{ area: "level", message }] : [], closes: dates.length };
  });
}
