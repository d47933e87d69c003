import { formatDay } from "@/lib/core/format-date";
import { capitalise } from "@/lib/core/format-text";
import type { MarketDate } from "@/lib/core/market-date";
import type { Security } from "@/lib/engine/market/security";
import type { MemberStanding } from "@/lib/engine/screens/screen-members";
import { leavingNoun } from "@/lib/views/proposal-wording";
import { OPEN } from "@/lib/workflow/proposal-states";
import { database } from "../database/client";
import type { LoadedIndex } from "./load-index";

/** How long a member's going stays on Today, before or after, in trading days. */
const HORIZON = 45;

/** Why a member may have to go, in a few words. Null if nothing says so. */
export function concernOf(
  { market }: LoadedIndex,
  { screens, leaving }: MemberStanding,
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

/** Members that a corporate action took out lately, and that no proposal has replaced. */
export async function unreplacedLeavers({ market, record }: LoadedIndex): Promise<Security[]> {
  const indexSymbol = record.symbol;
  const since = market.calendar.shift(record.closedThrough, -HORIZON);
  const lines = await database().ledgerLine.findMany({
    where: { indexSymbol, cause: { in: ["delisting", "merger", "bankruptcy"] }, date: { gte: since } },
  });
  const replaced = await database().proposal.findMany({
    where: { indexSymbol, state: "effective", effective: { gte: since } },
    select: { removes: true, effective: true },
  });
  const done = new Set(replaced.map(({ removes, effective }) => removes && market.find(removes, effective)));
  return lines
    .flatMap(({ securityId }) => (securityId ? [market.byId(securityId)] : []))
    .filter((security) => !done.has(security));
}

/** The open proposal that removes each symbol. */
export async function proposedRemovals(
  indexSymbol: string,
): Promise<Map<string | null, { id: string; title: string }>> {
  const open = await database().proposal.findMany({
    where: { indexSymbol, state: { in: OPEN }, removes: { not: null } },
  });
  return new Map(open.map(({ removes, id, title }) => [removes, { id, title }]));
}
