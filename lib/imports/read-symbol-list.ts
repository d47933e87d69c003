import { Refusal } from "@/lib/core/problems";
import type { HoldingRow } from "@/lib/core/records";
import { readSymbol } from "./cells/symbol";
import { Fault } from "./report";

/** Reads symbols typed in a form. A space separates two symbols, so a share class needs its dot, dash or slash. */
export function readSymbolList(text: string): HoldingRow[] {
  const symbols = new Set<string>();
  for (const typed of text.split(/[\s,;]+/).filter(Boolean)) {
    const symbol = readSymbol(typed);
    if (symbol instanceof Fault) refuse(`${symbol.message} ${symbol.cure}`);
    if (symbols.has(symbol)) refuse(`${symbol} is listed twice. Remove one of them.`);
    symbols.add(symbol);
  }
  return Array.from(symbols, (symbol) => ({ symbol, indexShares: null, weight: null }));
}

function refuse(message: string): never {
  throw new Refusal("bad-input", message, { field: "symbols" });
}
