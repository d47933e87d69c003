import type { MarketDate } from "@/lib/core/market-date";
import type { PriceBlock } from "@/lib/core/records";

function resized<Values extends Uint32Array | Float64Array>(values: Values, length: number): Values {
  const copy = new (values.constructor as new (length: number) => Values)(length);
  copy.set(values.subarray(0, length));
  return copy;
}

/** One day's prices as they are read, in columns, so that no object is kept for a row. */
export class DayRows {
  length = 0;
  lines: Uint32Array;
  readonly block: PriceBlock;

  constructor(date: MarketDate, capacity: number, hasMarketCap: boolean) {
    const figures = (): Float64Array => new Float64Array(capacity);
    this.lines = new Uint32Array(capacity);
    this.block = {
      date,
      symbol: new Uint32Array(capacity),
      close: figures(),
      volume: figures(),
      sharesOutstanding: figures(),
      marketCap: hasMarketCap ? figures() : null,
    };
  }

  add(line: number, symbol: number, close: number, volume: number, shares: number, marketCap: number): void {
    if (this.length === this.lines.length) this.resize(Math.ceil(this.length * 1.25) + 8);
    const { block } = this;
    const at = this.length++;
    this.lines[at] = line;
    block.symbol[at] = symbol;
    block.close[at] = close;
    block.volume[at] = volume;
    block.sharesOutstanding[at] = shares;
    if (block.marketCap) block.marketCap[at] = marketCap;
  }

  /** Keeps each symbol's first row. `firstRows` is scratch space with a zero for each symbol, and is left so. */
  finish(
    firstRows: Uint32Array,
    onRepeat: (symbol: number, line: number, firstLine: number, identical: boolean) => void,
  ): PriceBlock {
    const { block, lines } = this;
    const figures = [block.close, block.volume, block.sharesOutstanding, ...(block.marketCap ? [block.marketCap] : [])];
    let kept = 0;
    for (let row = 0; row < this.length; row++) {
      const symbol = block.symbol[row] as number;
      const first = (firstRows[symbol] as number) - 1;
      if (first >= 0) {
        const identical = figures.every((column) => Object.is(column[row], column[first]));
        onRepeat(symbol, lines[row] as number, lines[first] as number, identical);
        continue;
      }
      if (kept < row) for (const column of [lines, block.symbol, ...figures]) column[kept] = column[row] as number;
      firstRows[symbol] = ++kept;
    }
    for (let row = 0; row < kept; row++) firstRows[block.symbol[row] as number] = 0;
    // Views, since copies would need the memory of the whole file again before the collector freed the originals.
    const filled = (column: Float64Array): Float64Array => column.subarray(0, kept);
    return {
      date: block.date,
      symbol: block.symbol.subarray(0, kept),
      close: filled(block.close),
      volume: filled(block.volume),
      sharesOutstanding: filled(block.sharesOutstanding),
      marketCap: block.marketCap && filled(block.marketCap),
    };
  }

  private resize(capacity: number): void {
    const { block } = this;
    this.lines = resized(this.lines, capacity);
    block.symbol = resized(block.symbol, capacity);
    block.close = resized(block.close, capacity);
    block.volume = resized(block.volume, capacity);
    block.sharesOutstanding = resized(block.sharesOutstanding, capacity);
    block.marketCap &&= resized(block.marketCap, capacity);
  }
}
