import { Decimal } from "@/lib/core/decimal";
import { defined } from "@/lib/core/problems";
import type { PriceBlock, PriceTable } from "@/lib/core/records";

// A bundle's prices are a file that Plumbline itself can import, and that gives back every stored digit.

export const PRICES_HEADER = "date,symbol,close,volume,shares_outstanding,market_cap\n";
const READ_AT_ONCE = 2 ** 22;
const NEW_LINE = 0x0a;

function cell(figure: number | undefined): string {
  if (figure === undefined || Number.isNaN(figure)) return "";
  const text = String(figure);
  return text.includes("e") ? new Decimal(figure).toString() : text;
}

/** A symbol holds no comma or quote, so nothing needs quoting. */
export function linesOfDay(
  { date, symbol, close, volume, sharesOutstanding, marketCap }: PriceBlock,
  symbols: string[],
): string {
  let lines = "";
  for (let row = 0; row < symbol.length; row += 1)
    lines += `${date},${symbols[symbol[row] ?? -1]},${cell(close[row])},${cell(volume[row])},${cell(sharesOutstanding[row])},${cell(marketCap?.[row])}\n`;
  return lines;
}

/** A piece at a time, since years of prices are longer than a string can be. */
function* linesIn(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder();
  for (let start = bytes.indexOf(NEW_LINE) + 1; start > 0 && start < bytes.length;) {
    const end = bytes.indexOf(NEW_LINE, start + READ_AT_ONCE) + 1 || bytes.length;
    yield* decoder.decode(bytes.subarray(start, end)).split(/\r?\n/).filter(Boolean);
    start = end;
  }
}

export function readPrices(bytes: Uint8Array, symbols: string[], marketCapDays: string[]): PriceTable {
  const numbers = new Map(symbols.map((symbol, position) => [symbol, position]));
  const withCaps = new Set(marketCapDays);
  const blocks: PriceBlock[] = [];
  let rows: string[][] = [];
  const endDay = (): void => {
    const date = rows[0]?.[0];
    if (date === undefined) return;
    const column = (position: number): Float64Array =>
      Float64Array.from(rows, (cells) => (cells[position] ? Number(cells[position]) : NaN));
    const hasCaps = withCaps.has(date) || rows.some((cells) => cells[5]);
    const symbol = Uint32Array.from(rows, (cells) => defined(numbers.get(cells[1] ?? ""), "a symbol of the file"));
    blocks.push({
      date,
      symbol,
      close: column(2),
      volume: column(3),
      sharesOutstanding: column(4),
      marketCap: hasCaps ? column(5) : null,
    });
    rows = [];
  };
  for (const line of linesIn(bytes)) {
    const cells = line.split(",");
    if (cells[0] !== rows[0]?.[0]) endDay();
    rows.push(cells);
  }
  endDay();
  return { symbols, blocks };
}
