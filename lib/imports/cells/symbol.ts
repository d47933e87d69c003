import { normaliseSymbol } from "@/lib/core/symbol";
import { Fault, quoted } from "../report";
import { classAfterUnderscore } from "../sources/share-classes";
import { readingOnce, type CellReader, type Column } from "./column";

const SYMBOL = /^(?=.*[A-Z])[A-Z0-9][A-Z0-9/.^$+=-]{0,13}(?<![./])$/;
/** Shaped like symbols, but a footer or a gap: read as one, a total would become the index's largest constituent. */
const NOT_A_SECURITY =
  /^((SUB-?|GRAND)?TOTAL[SE]?|TOTAAL|SUMME|GESAMT|AVERAGE|N\/A|SYMBOL|TICKER|NOTES|SOURCES?|DISCLAIMERS?|DISCLOSURES?)$/;
/** What a spreadsheet makes of a cell that it takes for a date. */
const MADE_A_DATE = /^\d{1,2}-(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)\b/;
const LONGEST = 40;

/** The consolidated tape marks preferreds, rights and when-issued shares by a letter in lower case: ABRpD, AACr, GEw. */
const TAPE_SPELLINGS: [RegExp, string][] = [
  [/^([A-Z]+)p([A-Z])$|^([A-Z]{2,})p$/, "$1$3^$2"],
  [/^([A-Z]{2,})r$/, "$1/R"],
  [/^([A-Z]{2,})w$/, "$1/WI"],
  [/^([A-Z]{2,})rw$/, "$1/R/WI"],
];

const SPELLINGS: [RegExp, string][] = [
  // The market, as Stooq, Bloomberg, Google and TradingView add it.
  [/(\.US| U[SNWQRAPFV]( EQUITY)?)$/, ""],
  [/^(NASDAQ|NYSE|NYSEARCA|NYSEAMERICAN|AMEX|BATS|CBOE|XNAS|XNYS): ?/, ""],
  // Preferreds: ABR$D, ABR_D, ABR-PD, ABR.PR.D, ABR PRD.
  [/^([A-Z]+)(?:\$|[./ -]PR[./ -]?)([A-Z]?)$/, "$1^$2"],
  [/^([A-Z]+)(?:_|[./ -]P[./ -]?)([A-Z])$/, "$1^$2"],
  // Warrants and units.
  [/^([A-Z]+)[./ -]W[ST][./ -]?([A-Z])$/, "$1/WS/$2"],
  [/^([A-Z]+)[./ -]W[ST]?$/, "$1/WS"],
  [/^([A-Z]+)[./-]UN$/, "$1/U"],
];

const respell = (text: string, spellings: [RegExp, string][]): string =>
  spellings.reduce((symbol, [pattern, ours]) => symbol.replace(pattern, ours), text);

/** NA, NAN and TRUE are symbols, so nothing here is a blank. */
export function readSymbol(text: string): string | Fault {
  const tidy = text
    .slice(0, LONGEST)
    .replace(/\s+/g, " ")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[‐‑–]/g, "-")
    .trim();
  const capitals = respell(tidy, TAPE_SPELLINGS).toUpperCase();
  const symbol = classAfterUnderscore(capitals) ?? normaliseSymbol(respell(capitals, SPELLINGS));
  const isOther = NOT_A_SECURITY.test(symbol) || MADE_A_DATE.test(symbol);
  if (text.length <= LONGEST && SYMBOL.test(symbol) && !isOther) return symbol;
  return new Fault(
    `${quoted(text)} is not a symbol.`,
    "Write it as the exchange does, such as DHI or BRK.B, and leave out totals and notes.",
  );
}

/** Among symbols in capitals, these are what a program wrote for a blank, and not the fund NAN. */
const PROGRAMS_BLANK = /^(NaN|nan|null|None)$/;

export function symbolColumn(column: Column): CellReader<string> {
  return readingOnce((text) =>
    PROGRAMS_BLANK.test(text) && column.find((other) => /^[A-Z]+$/.exec(other))
      ? new Fault(`${quoted(text)} looks like a blank, not a symbol.`, "Fill it in, or write the symbol in capitals.")
      : readSymbol(text),
  );
}
