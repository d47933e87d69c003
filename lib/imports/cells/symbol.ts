import { normaliseSymbol } from "@/lib/core/symbol";
import { Fault, quoted } from "../report";
import { remembering, type CellReader } from "./column";

const SYMBOL = /^(?=.*[A-Z])[A-Z0-9][A-Z0-9/.^$+=-]{0,13}(?<![./])$/;
/** Shaped like symbols, but a footer or a gap: read as one, a total would become the index's largest member. */
const NOT_A_SECURITY = /^((SUB-?)?TOTALS?|AVERAGE|N\/A|SYMBOL|TICKER)$/;

/** NA, NAN and TRUE are symbols, so nothing here is a blank. */
export function readSymbol(text: string): string | Fault {
  const symbol = normaliseSymbol(text.replace(/\s+/g, " ").replace(/[\u200b\ufeff]/g, ""));
  if (SYMBOL.test(symbol) && !NOT_A_SECURITY.test(symbol)) return symbol;
  return new Fault(
    `${quoted(text)} is not a symbol.`,
    "Write it as the exchange does, such as DHI or BRK.B, and leave out totals and notes.",
  );
}

export function symbolColumn(): CellReader<string> {
  return remembering(readSymbol);
}
