import { addMonths } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { filesInForce } from "@/lib/server/market/versions/stored-files";
import { listIndexStates } from "@/lib/server/record/indices/index-rows";
import type { BacktestChoices } from "@/lib/views/calculation/backtests";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** Screens look back six whole months. */
const MONTHS_OF_HISTORY = 7;

export async function getBacktestChoices(actor: Actor): Promise<BacktestChoices> {
  authorise(actor, "read");
  const { market, dataVersion } = await loadMarket();
  const launched = await listIndexStates();
  const { dates, firstDate: first, lastDate: last } = market;
  const seasoned = first && dates.slice(0, -1).find((date) => date >= addMonths(first, MONTHS_OF_HISTORY));
  return {
    indices: (await listRulebooks()).map(({ rulebook: { symbol, name, family, editions } }) => {
      const own = launched.find((index) => index.symbol === symbol);
      return {
        symbol,
        name,
        family: family ?? null,
        editions: editions
          .toSorted((left, right) => compareText(left.from ?? "", right.from ?? ""))
          .map(({ id, selection }) => ({ id, selects: selection !== undefined })),
        launched: own ? { from: own.launchedOn, through: own.closedThrough } : null,
      };
    }),
    holdingsFiles: (await filesInForce(dataVersion))
      .filter(({ kind }) => kind === "holdings")
      .map(({ id, name, rowCount }) => ({ id, name, rowCount }))
      .toReversed(),
    period: first && last ? { first, usual: seasoned ?? first, last } : null,
  };
}
