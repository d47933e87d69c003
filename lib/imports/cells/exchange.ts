import type { EXCHANGES } from "@/lib/core/records";
import { readText } from "./text";

/** Whole names only: NYSE Arca and Nasdaq Stockholm are other exchanges. */
const SPELLINGS: Record<(typeof EXCHANGES)[number], RegExp> = {
  NASDAQ: /^(nasdaq(gs|gm|cm|stockmarket|(globalselect|global|capital)(market)?)?|nms|ngm|ncm|xnas|xngs|xnms|xncm)$/,
  NYSE: /^(nyse|newyorkstockexchange|nyq|xnys)$/,
  "NYSE American": /^(nyse(american|mkt|amex)|amex|americanstockexchange|ase|xase)$/,
  "Cboe BZX": /^((cboe|bats)?bzx(exchange|formerlyknownasbats)?|bats)$/,
};

export function readExchange(text: string): string | null {
  const key = text
    .toLowerCase()
    .replace(/^the\s|\b(inc|llc)\.?$/g, "")
    .replace(/[^a-z]/g, "");
  return Object.entries(SPELLINGS).find(([, spelling]) => spelling.test(key))?.[0] ?? readText(text);
}
