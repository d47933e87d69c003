import { readSymbol } from "../cells/symbol";
import { cleanCell, isPlaceholder } from "../cells/text";
import type { Meaning } from "../choices";
import type { GridRow } from "../grid/grid";
import type { Plan } from "../header/plan-columns";

/** Why a row is left out, in the singular and the plural. */
export const REASONS = {
  header: ["repeat of the header", "repeats of the header"],
  total: ["total", "totals"],
  note: ["line of notes", "lines of notes"],
  "second table": ["further table, and all below it", "further tables"],
  "test issue": ["test issue", "test issues"],
  "not equity": ["line of cash, derivatives or debt", "lines of cash, derivatives or debt"],
  abroad: ["holding listed abroad", "holdings listed abroad"],
  unlisted: ["holding that is not listed", "holdings that are not listed"],
  "no symbol": ["line without a US symbol", "lines without a US symbol"],
  "none held": ["line with no shares held", "lines with no shares held"],
  "no close": ["row without a price", "rows without a price"],
} as const;
export type Reason = keyof typeof REASONS;

const NOT_EQUITY =
  /cash|money ?m|future|currenc|\bfx\b|forward|swap|option|bond|fixed income|treasur|\brepo\b|repurchase|collateral|margin|derivat|\bbills?\b|geldmarkt|^(fut|curr|mmt|stif)$/i;
/** Whole names or phrases that no company has: Dollar General and FirstCash are equities, and CASH is a bank's symbol. */
const NAME_OF_CASH =
  /^(u\.? ?s\.? dollars?|(usd |net |us dollar )?cash( usd)?)$|^cash ?(&|and |\/|,|-|collateral|component|balance|equiv|offset)|^(net )?other (assets|payable|receivable)|money (market|mkt)|\b(govt|government) (mm|money|cash)|\bt(rea)?s(ur)?y bill|trsy oblig|\be-?mini\b|\bfut(ures?)?\b.*\b(mar|jun|sep|dec) ?\d\d/i;
const SYMBOL_OF_CASH =
  /^(\$?cash ?([_&]|and ).*|[$-]?[a-z]{3}_?cash|\$(cash|usd)|[a-z]{3}xx|.* (index|curncy|comdty|govt))$/i;
/** Bloomberg's code for a market. Those of the United States begin with U, and the others here are classes and the like. */
const LISTED_ABROAD = /^\S+ (?!U[SNWQRAPFV]\b|WS|WI|RT|PR)[A-Z]{2}( Equity)?$/;
/** The same after a dot, as First Trust and Yahoo write it: NESN.SW, RY.TO. */
const SUFFIX_ABROAD = /^\w+(-\w)?\.(?!US|UN|WS|WT|WI|WD|RT|CL|P[A-Z])[A-Z]{2}$|^\d+\.[A-Z]{1,2}$/;
/** A foreign line may be priced in dollars, or have no currency beside it, and its symbol is another company's here. */
const EXCHANGE_ABROAD =
  /toronto|\btsx\b|london|\blse\b|(?<!nyse )euronext|xetra|frankfurt|deutsche|swiss|\bsix\b|nordic|stockholm|helsinki|copenhagen|oslo|wiener|irish|bolsa|borsa|bovespa|tokyo|hong kong|shanghai|shenzhen|korea|taiwan|singapore|india|\basx\b|australia|zealand|tel aviv|johannesburg|saudi|^x(tse|tsx|lon|par|ams|etr|swx|tks|hkg|asx|tae)$/i;
const NO_EXCHANGE = /^no market|unlisted|^non-?listed/i;
/** No US symbol begins with a digit: Bloomberg gives 2602335D to an escrow or a contingent right. */
const PLACEHOLDER_SYMBOL = /^\d{5,}[A-Z]$/;
/** A root, a month's letter and a year's digit, beside a name that ends in the month: IXTU5, "XAK TECHNOLOGY SEP25". */
const FUTURE = /^[A-Z]{1,4}[FGHJKMNQUVXZ]\d{1,2} .*\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) ?\d\d$/i;
/** Case matters: these are labels, but CASH in capitals is a bank's symbol. */
const WORD_FOR_CASH = /^(Cash|Others?)$/;
const DOLLARS = /^(usd|us\$|\$|u\.?s\.? ?dollars?|united states dollars?)\.?$/i;

export function isOtherCurrency(text: string): boolean {
  return text !== "" && !isPlaceholder(text) && !DOLLARS.test(text.normalize("NFKC"));
}

/** Gives a function that says why a vendor's row is not a security to import. Null if the file can have no such rows. */
export function exclusionOf({ positions, kinds, vendor, fund }: Plan): ((row: GridRow) => Reason | null) | null {
  const cell = ({ cells }: GridRow, meaning: Meaning): string => cleanCell(cells[positions.get(meaning) ?? -1] ?? "");
  const lacksSymbol = (row: GridRow): boolean => typeof readSymbol(cell(row, "symbol")) !== "string";
  const isWhole = (row: GridRow): boolean => row.cells.length > Math.max(...positions.values());

  if (kinds[0] === "holdings") {
    const classes: Meaning[] = vendor ? ["asset_class", "type", "sector"] : ["asset_class"];
    return (row) => {
      if (classes.some((meaning) => NOT_EQUITY.test(cell(row, meaning)))) return "not equity";
      if (NAME_OF_CASH.test(cell(row, "name")) || SYMBOL_OF_CASH.test(cell(row, "symbol"))) return "not equity";
      const [symbol, name, exchange] = [cell(row, "symbol"), cell(row, "name"), cell(row, "exchange")];
      if (WORD_FOR_CASH.test(symbol) && (name === "" || name === symbol)) return "not equity";
      if (!fund || !isWhole(row)) return null;
      if (FUTURE.test(`${symbol} ${name}`)) return "not equity";
      if (isOtherCurrency(cell(row, "currency")) || EXCHANGE_ABROAD.test(exchange)) return "abroad";
      if (LISTED_ABROAD.test(symbol) || SUFFIX_ABROAD.test(symbol)) return "abroad";
      if (lacksSymbol(row) || PLACEHOLDER_SYMBOL.test(symbol)) return "no symbol";
      if (NO_EXCHANGE.test(exchange)) return "unlisted";
      const isDummy = isPlaceholder(cell(row, "index_shares")) && isPlaceholder(cell(row, "weight"));
      return isDummy || /^0+([.,]0*)?$/.test(cell(row, "index_shares")) ? "none held" : null;
    };
  }
  if (!positions.has("test_issue") && !(vendor && positions.has("symbol") && kinds.includes("securities"))) return null;
  return (row) => {
    if (/^(y|yes|true|1)$/i.test(cell(row, "test_issue"))) return "test issue";
    // A directory of thousands has a few indices and oddities, which are no reason to refuse it.
    return vendor && cell(row, "symbol") !== "" && isWhole(row) && lacksSymbol(row) ? "no symbol" : null;
  };
}
