import type { MarketDate } from "@/lib/core/market-date";
import type { PriceBlock } from "@/lib/core/records";

// Stored form, little-endian: the row count and the count of figure columns (two uint32), then close, volume, shares
// outstanding and perhaps market cap (float64 columns), then the symbol numbers (uint32).
const HEADER_BYTES = 8;
const QUIET_NAN = 0x7ff80000;

export function encodeBlock({
  symbol,
  close,
  volume,
  sharesOutstanding,
  marketCap,
}: PriceBlock): Uint8Array<ArrayBuffer> {
  const rows = symbol.length;
  const columns = [close, volume, sharesOutstanding, ...(marketCap ? [marketCap] : [])];
  const buffer = new ArrayBuffer(HEADER_BYTES + rows * (columns.length * 8 + 4));
  new Uint32Array(buffer, 0, 2).set([rows, columns.length]);
  columns.forEach((column, position) => new Float64Array(buffer, HEADER_BYTES + position * rows * 8, rows).set(column));
  // NaN has many bit patterns, and a digest of the bytes must not depend on which one a blank happened to get.
  const figures = new Float64Array(buffer, HEADER_BYTES, rows * columns.length);
  const halves = new Uint32Array(buffer, HEADER_BYTES, figures.length * 2);
  for (let at = 0; at < figures.length; at++) {
    if (!Number.isNaN(figures[at])) continue;
    halves[at * 2] = 0;
    halves[at * 2 + 1] = QUIET_NAN;
  }
  new Uint32Array(buffer, HEADER_BYTES + columns.length * rows * 8, rows).set(symbol);
  return new Uint8Array(buffer);
}

export function decodeBlock(date: MarketDate, bytes: Uint8Array): PriceBlock {
  // The driver's bytes may be part of a larger buffer, and then need not be aligned for doubles.
  const { buffer } = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  const [rows = 0, columnCount = 0] = new Uint32Array(buffer, 0, 2);
  const column = (position: number): Float64Array => new Float64Array(buffer, HEADER_BYTES + position * rows * 8, rows);
  return {
    date,
    close: column(0),
    volume: column(1),
    sharesOutstanding: column(2),
    marketCap: columnCount > 3 ? column(3) : null,
    symbol: new Uint32Array(buffer, HEADER_BYTES + columnCount * rows * 8, rows),
  };
}
