import type { Problem } from "@/lib/core/problems";
import { lineOfSetting } from "@/lib/engine/rulebook-text/locate";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { symbolsOf, type RulebookFile } from "./rulebook-files";

/** What problems call the text in the editor. */
export const DRAFT_FILE = "Rulebook";

const SYMBOL_KEYS = ["symbol", "totalReturnSymbol", "netReturnSymbol"] as const;

/** Symbols and family names that are taken. `editing` is the own index that the draft may replace. */
export function nameClashes(text: string, draft: Rulebook, known: RulebookFile[], editing: string | null): Problem[] {
  const at = (key: string, message: string, cure: string): Problem => ({
    file: DRAFT_FILE,
    row: lineOfSetting(text, [key]),
    message,
    cure,
  });
  const others = known.filter(
    ({ rulebook: { symbol }, ownVersion }) => !(ownVersion && symbol === editing && symbol === draft.symbol),
  );
  const symbols = SYMBOL_KEYS.flatMap((key, position) => {
    const symbol = draft[key];
    if (!symbol) return [];
    const isRepeated = SYMBOL_KEYS.slice(0, position).some((earlier) => draft[earlier] === symbol);
    const holder = isRepeated ? draft : others.find(({ rulebook }) => symbolsOf(rulebook).includes(symbol))?.rulebook;
    return holder ? [at(key, `${symbol} is already a symbol of ${holder.name}.`, "Choose another symbol.")] : [];
  });
  const { family } = draft;
  if (!family || !known.some(({ rulebook, ownVersion }) => !ownVersion && rulebook.family === family)) return symbols;
  const message = `${family} is a shipped family, whose indices are reconstituted and announced together.`;
  return [...symbols, at("family", message, "Name another family, or remove the line.")];
}
