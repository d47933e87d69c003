import { defined } from "@/lib/core/problems";
import type { PriceBlock } from "@/lib/core/records";

export const COLUMNS = ["close", "volume", "sharesOutstanding", "marketCap"] as const;
export type Column = (typeof COLUMNS)[number];

/** Gives the numbers of a file's symbols, after numbering those that are new. */
export function numberSymbols(numbers: Map<string, number>, symbols: string[]): Uint32Array {
  const own = new Uint32Array(symbols.length);
  symbols.forEach((symbol, position) => {
    own[position] = numbers.get(symbol) ?? numbers.size;
    if (own[position] === numbers.size) numbers.set(symbol, numbers.size);
  });
  return own;
}

/** One day's figures by symbol number, while files are merged. NaN is blank. */
export class DayPrices {
  // A column is made on its first use, since most files lack one or more.
  private readonly columns: Record<Column, Float64Array | null> = {
    close: null,
    volume: null,
    sharesOutstanding: null,
    marketCap: null,
  };

  private constructor(private readonly room: Float64Array) {}

  static of(symbolCount: number): DayPrices {
    return new DayPrices(new Float64Array(symbolCount * COLUMNS.length));
  }

  /** In one buffer, which takes memory only where it is used and which the system gets back whole. */
  static several(count: number, symbolCount: number): DayPrices[] {
    const size = symbolCount * COLUMNS.length;
    const room = new Float64Array(count * size);
    return Array.from({ length: count }, (_, at) => new DayPrices(room.subarray(at * size, (at + 1) * size)));
  }

  at(column: Column, symbol: number): number {
    return this.columns[column]?.[symbol] ?? NaN;
  }

  /** Null where no file has written to it. */
  read(column: Column): Float64Array | null {
    return this.columns[column];
  }

  edit(column: Column): Float64Array {
    const [size, at] = [this.room.length / COLUMNS.length, COLUMNS.indexOf(column)];
    return (this.columns[column] ??= this.room.subarray(at * size, (at + 1) * size).fill(NaN));
  }

  clear(): void {
    for (const column of COLUMNS) this.columns[column] = null;
  }

  /** A blank never erases a figure from an earlier file. `numbers` are those of the block's table's symbols. */
  lay(block: PriceBlock, numbers: Uint32Array): void {
    const [closes, volumes, counts] = [this.edit("close"), this.edit("volume"), this.edit("sharesOutstanding")];
    for (let row = 0; row < block.symbol.length; row += 1) {
      const symbol = defined(numbers[block.symbol[row] ?? -1], "a price row's symbol");
      const close = block.close[row] as number;
      const volume = block.volume[row] as number;
      const marketCap = block.marketCap ? (block.marketCap[row] as number) : NaN;
      let count = block.sharesOutstanding[row] as number;
      if (Number.isNaN(count) && !Number.isNaN(marketCap)) {
        if (Number.isNaN(counts[symbol])) this.edit("marketCap")[symbol] = marketCap;
        // A market cap that corrects a share count has to replace it, since a count is preferred.
        else count = Math.round(marketCap / close);
      }
      if (!Number.isNaN(close)) closes[symbol] = close;
      if (!Number.isNaN(volume)) volumes[symbol] = volume;
      if (!Number.isNaN(count)) counts[symbol] = count;
    }
  }
}
