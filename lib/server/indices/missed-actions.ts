import { formatDay } from "@/lib/core/format-date";
import type { ActionKind } from "@/lib/core/records";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { endsListing } from "@/lib/engine/market/actions";
import { database } from "../database/client";
import { indexOn, type LoadedIndex } from "./load-index";

/** These need not leave a line in the ledger, or do not touch the price level. */
const UNTRACED: ActionKind[] = ["dividend", "rights", "symbol_change"];

/** Members' actions that were imported after their ex-date was closed. No close is restated, so people must be told. */
export async function missedActionWarnings(index: LoadedIndex): Promise<string[]> {
  const { market, record, latest } = index;
  const lines = await database().ledgerLine.findMany({
    where: { indexSymbol: record.symbol, securityId: { not: null } },
    select: { securityId: true, cause: true, date: true },
  });
  const warnings: string[] = [];
  for (const security of securitiesOf(latest.positions)) {
    const own = lines.filter(({ securityId }) => securityId && market.byId(securityId) === security);
    for (const action of security.actions) {
      if (UNTRACED.includes(action.action) || action.exDate <= record.launchedOn || action.exDate > latest.date)
        continue;
      const day = market.calendar.onOrAfter(action.exDate);
      if (own.some(({ cause, date }) => cause === action.action && date === day)) continue;
      if (!securitiesOf((await indexOn(index, day)).positions).includes(security)) continue;
      const effect = endsListing(action)
        ? "It is still a member: propose its removal."
        : "Levels since then leave it out.";
      warnings.push(`${describeAction(action)} on ${formatDay(day)}, but that day was closed without it. ${effect}`);
    }
  }
  return warnings;
}
