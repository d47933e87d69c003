import { capitalise, formatDay } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Security } from "@/lib/engine/market/security";
import type { RetentionResult } from "@/lib/engine/screens/screen-constituents";
import type { ProposalLink } from "@/lib/records/proposal-content";
import { kindsAltering } from "@/lib/records/proposal-kinds";
import { leavingNoun } from "@/lib/records/proposal-wording";
import { findLedgerLines } from "@/lib/server/record/indices/find-closes";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadProposals, type ProposalFilter } from "@/lib/server/record/proposals/proposal-records";
import { OPEN } from "@/lib/workflow/proposal-states";

/** How long a constituent's going stays on Today, before or after, in trading days. */
const HORIZON = 45;

/** Why a constituent may have to go, in a few words. Null if nothing says so. */
export function concernOf(
  { market }: LoadedIndex,
  { screens, leaving }: RetentionResult,
  date: MarketDate,
): string | null {
  if (leaving && leaving.exDate <= market.calendar.shift(date, HORIZON)) {
    return `${capitalise(leavingNoun(leaving.action))} on ${formatDay(leaving.exDate)}`;
  }
  const failed = screens.find(({ outcome }) => outcome === "fail");
  if (failed) return `Fails “${failed.label}”: ${failed.found}`;
  const alert = screens.find(({ outcome }) => outcome === "alert");
  return alert ? capitalise(alert.found) : null;
}

/** The proposals that remove each security. Of two, the later: an amendment comes after what it amends. */
async function removalsIn(
  { market, record }: LoadedIndex,
  filter: ProposalFilter,
): Promise<Map<Security, ProposalLink>> {
  const proposals = await loadProposals({ ...filter, indexSymbol: record.symbol, kind: kindsAltering("constituents") });
  return new Map(
    proposals.flatMap(({ id, title, content }) =>
      content.result.change.removes.map((removed) => [market.byId(removed), { id, title }]),
    ),
  );
}

export function proposedRemovals(index: LoadedIndex): Promise<Map<Security, ProposalLink>> {
  return removalsIn(index, { state: OPEN });
}

/** Constituents that a corporate action took out, lately unless a date is given, and that no proposal has replaced. */
export async function unreplacedLeavers(
  index: LoadedIndex,
  since = index.market.calendar.shift(index.record.closedThrough, -HORIZON),
): Promise<Security[]> {
  const lines = await findLedgerLines({
    indexSymbol: index.record.symbol,
    causes: ["delisting", "merger", "bankruptcy"],
    from: since,
  });
  const replaced = await removalsIn(index, { state: "effective", effectiveFrom: since });
  return lines
    .flatMap(({ securityId }) => (securityId ? [index.market.byId(securityId)] : []))
    .filter((security) => !replaced.has(security));
}

/** A security that has left the market can be replaced only if it left this index, and only once. */
export async function requirePlaceToFill(index: LoadedIndex, security: Security): Promise<void> {
  const { latest, record } = index;
  if (latest.positions.some((position) => position.security === security)) return;
  if ((await unreplacedLeavers(index, record.launchedOn)).includes(security)) return;
  const replaced = (await removalsIn(index, { state: "effective" })).get(security);
  const past = replaced ? ` “${replaced.title}” has taken effect.` : "";
  const message = `${security.symbolOn(latest.date)} is not a constituent, and has left no place to fill.${past} Choose a constituent, or propose an addition.`;
  throw new Refusal("bad-input", message, { field: "remove" });
}
