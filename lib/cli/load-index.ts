import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "@/lib/engine/basis";
import { positionsFromHoldings, resolveHoldings, type HeldSecurity } from "@/lib/engine/changes/read-holdings";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { loadInputs, loadRulebook } from "./load-inputs";
import type { DataOptions } from "./options";
import { printWarnings } from "./output";

export interface LoadedIndex {
  rulebook: Rulebook;
  basis: Basis;
  held: HeldSecurity[];
  index: IndexOnDate;
}

/** The index that the holdings describe at one close. Its baseline count is the number of holdings. */
export async function loadIndex(name: string, date: MarketDate, options: DataOptions): Promise<LoadedIndex> {
  const rulebook = loadRulebook(name);
  const edition = editionOn(rulebook, date, options.edition);
  const { market, assumptions, holdings } = await loadInputs(options);
  market.requireCovered(date);
  const basis = { market, edition, assumptions };
  const { held, warnings } = resolveHoldings(market, holdings, date);
  printWarnings(warnings);
  const index = { date, positions: positionsFromHoldings(basis, held, date), baselineCount: holdings.length };
  return { rulebook, basis, held, index };
}

/** What every calculated result opens with, so that a saved one says how it was made. */
export function resultHeading({ symbol }: Rulebook, { edition, assumptions }: Basis): object {
  return { index: symbol, edition: edition.id, assumptions };
}
