import { formatDay } from "@/lib/core/format";
import { newYorkDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { changeIndexMode } from "@/lib/server/record/indices/index-rows";
import { changeIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** What keeps a rehearsal from going live, or null. */
export async function obstacleToGoingLive({ record, market }: LoadedIndex): Promise<string | null> {
  if (!record.rehearsal) return `${record.symbol} is live already.`;
  if ((await getWorkspace()).sample) return "The sample's market is invented, so it stays a rehearsal.";
  const today = newYorkDate(new Date());
  const needed = market.calendar.shift(today, -1);
  if (record.closedThrough < needed)
    return `${record.symbol} has not caught up. Close it through ${formatDay(needed)} first.`;
  if (record.closedThrough > today) return `${record.symbol} is closed beyond today, so it cannot go live yet.`;
  const { length: announced } = await findProposals({ indexSymbol: record.symbol, state: "announced" });
  return announced ? "A change that was announced as a rehearsal is pending. Let it take effect first." : null;
}

export async function goLive(actor: Actor, indexSymbol: string): Promise<void> {
  validate(idField, indexSymbol);
  authorise(actor, "launch");
  await changeIndex(indexSymbol, async (index) => {
    const obstacle = await obstacleToGoingLive(index);
    if (obstacle) throw new Refusal("conflict", obstacle);
    const { symbol } = index.record;
    return async (transaction) => {
      await changeIndexMode(transaction, symbol, { rehearsal: false });
      await appendEvent(transaction, actor, { type: "index.went-live", indexSymbol: symbol });
    };
  });
}
