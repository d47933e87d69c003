import type { MarketDate } from "@/lib/core/market-date";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import type { Actor } from "@/lib/workflow/roles";
import { supersedeAll, takeEffect } from "../proposals/change-proposal";
import { findProposals } from "../proposals/proposal-records";
import type { IndexToCease } from "./find-cessation";

/** With an index's last close: its cessation is in effect, and whatever is still undecided lapses. */
export async function windUp(
  transaction: Transaction,
  actor: Actor,
  indexSymbol: string,
  lastClose: MarketDate,
): Promise<void> {
  const announced = await findProposals({ indexSymbol, kind: "cessation", state: "announced" }, transaction);
  for (const proposal of announced) await takeEffect(transaction, actor, proposal);
  await supersedeAll(transaction, actor, { indexSymbol, state: UNANNOUNCED });
  await transaction.launchedIndex.updateMany({ where: { symbol: indexSymbol }, data: { autoClose: false } });
  await appendEvent(transaction, actor, { type: "index.ceased", indexSymbol, lastClose });
}

/** In the transaction of each close. */
export async function windUpIfLast(
  transaction: Transaction,
  actor: Actor,
  { symbol, cessation }: IndexToCease,
  date: MarketDate,
): Promise<void> {
  if (cessation && date >= cessation.lastClose) await windUp(transaction, actor, symbol, date);
}
