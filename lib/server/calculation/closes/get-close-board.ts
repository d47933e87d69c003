import { defined } from "@/lib/core/problems";
import { totalWeight } from "@/lib/engine/levels/close-exceptions";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { findCloses } from "@/lib/server/record/indices/find-closes";
import { listIndexStates, storedStop } from "@/lib/server/record/indices/index-rows";
import { holdOf, holdsInForce } from "@/lib/server/record/published/published-levels";
import type { CloseBoard } from "@/lib/views/calculation/closes";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { outstandingCorrections } from "../corrections/watch-corrections";

/** Where every launched index stands, without calculating anything. */
export async function getCloseBoard(actor: Actor): Promise<CloseBoard> {
  authorise(actor, "read");
  const { market } = await loadMarket();
  const names = new Map((await listRulebooks()).map(({ rulebook }) => [rulebook.symbol, rulebook.name]));
  const rows = await listIndexStates();
  const versions = rows.map(({ symbol, version }) => [symbol, version]);
  const closes = await cached("latest closes", { versions }, () =>
    findCloses({ on: [...new Set(rows.map(({ closedThrough }) => closedThrough))] }, [
      "indexSymbol",
      "date",
      "price",
      "carried",
    ]),
  );
  const holds = await holdsInForce();
  const corrections = await outstandingCorrections();
  const indices = rows.map((row) => {
    const { symbol, rehearsal, closedThrough, autoClose } = row;
    const close = defined(
      closes.find(({ indexSymbol, date }) => indexSymbol === symbol && date === closedThrough),
      "a latest close",
    );
    const { carried } = close;
    const hold = holds.find(({ indexSymbol }) => indexSymbol === symbol);
    return {
      symbol,
      name: names.get(symbol) ?? symbol,
      rehearsal,
      closedThrough,
      level: close.price,
      carriedWeight: carried.length > 0 ? totalWeight(carried).toString() : null,
      autoClose,
      stop: storedStop(row),
      hold: hold ? holdOf(hold) : null,
      correction: corrections.get(symbol) ?? null,
    };
  });
  const [earliest] = rows.map(({ closedThrough }) => closedThrough).sort();
  return { indices, nextDay: earliest ? market.calendar.shift(earliest, 1) : null, lastPriced: market.lastDate };
}
