import { compareText } from "@/lib/core/order";
import { normaliseSymbol } from "@/lib/core/symbol";
import type { SecurityRef } from "@/lib/engine/market/security";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadMarket } from "./load-market";

const MOST_MATCHES = 8;

/** Symbols that start with the text come first, then names that hold it. */
export async function searchSecurities(actor: Actor, text: string, date: string | null): Promise<SecurityRef[]> {
  authorise(actor, "read");
  const { market } = await loadMarket();
  const day = date ?? market.lastDate;
  const [symbolStart, words] = [normaliseSymbol(text), text.trim().toLowerCase()];
  if (!day || !words) return [];
  const byName = ({ symbol }: SecurityRef): number => Number(!symbol.startsWith(symbolStart));
  return market.securities
    .map((security) => security.refOn(day))
    .filter(({ symbol, name }) => symbol.startsWith(symbolStart) || name?.toLowerCase().includes(words))
    .sort((left, right) => byName(left) - byName(right) || compareText(left.symbol, right.symbol))
    .slice(0, MOST_MATCHES);
}
