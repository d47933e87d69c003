import { formatDate, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { PriceTable, Table } from "@/lib/core/records";

/**
 * A table's digest proves whether it has changed. These only say where: a changed price upsets the sum of its day and
 * that of its symbol, as a wrong cell upsets a row total and a column total.
 */
export interface Checksums {
  days: Record<MarketDate, number>;
  /** Four bytes for each row, or for each symbol of a prices table, in base 64. */
  rows: string;
}

const mix = (sum: number, word: number): number => Math.imul(sum ^ (sum >>> 15) ^ word, 0x01000193) >>> 0;

function textChecksum(text: string): number {
  let sum = 0;
  for (let position = 0; position < text.length; position += 1) sum = mix(sum, text.charCodeAt(position));
  return sum;
}

/** Adds each figure to its symbol's sum, and gives each day's. Blanks, which have many bit patterns, add nothing. */
function sumPrices({ blocks }: PriceTable, sums: Uint32Array): Checksums["days"] {
  const days: Checksums["days"] = {};
  for (const { date, symbol, close, volume, sharesOutstanding, marketCap } of blocks) {
    let day = 0;
    for (const column of [close, volume, sharesOutstanding, marketCap ?? new Float64Array()]) {
      const words = new Uint32Array(column.buffer, column.byteOffset, column.length * 2);
      for (let row = 0; row < column.length; row += 1) {
        if (Number.isNaN(column[row])) continue;
        const own = symbol[row] ?? 0;
        const figure = mix(mix(own, words[row * 2] ?? 0), words[row * 2 + 1] ?? 0);
        sums[own] = mix(sums[own] ?? 0, figure);
        day = mix(day, figure);
      }
    }
    days[date] = day;
  }
  return days;
}

const rowsOf = (table: Table): (string | { symbol: string })[] =>
  table.kind === "prices" ? table.prices.symbols : table.rows;

export function checksumsOf(table: Table): Checksums {
  const sums = Uint32Array.from(rowsOf(table), (row) => textChecksum(JSON.stringify(row)));
  const days = table.kind === "prices" ? sumPrices(table.prices, sums) : {};
  return { days, rows: Buffer.from(sums.buffer).toString("base64") };
}

/** What has changed, as in "The prices of DHI on 4 Sep 2025", as closely as the checksums tell. */
export function locateChange(table: Table, was: Checksums | null): string {
  const noun = table.kind === "prices" ? "The prices" : `The ${table.kind} rows`;
  if (!was) return noun;
  const now = checksumsOf(table);
  const [before, after] = [Buffer.from(was.rows, "base64"), Buffer.from(now.rows, "base64")];
  const changed = rowsOf(table).filter(
    (_row, position) =>
      before.length === after.length && before.readUInt32LE(position * 4) !== after.readUInt32LE(position * 4),
  );
  const symbols = [...new Set(changed.map((row) => (typeof row === "string" ? row : row.symbol)))];
  const dates = Object.keys({ ...was.days, ...now.days }).filter((date) => was.days[date] !== now.days[date]);
  return [
    noun,
    symbols.length > 0 && `of ${listed(symbols)}`,
    dates.length > 0 && `on ${listed(dates.sort().map(formatDate))}`,
  ]
    .filter(Boolean)
    .join(" ");
}
