import { groupBy } from "@/lib/core/order";

/** One bit of a 32-bit word for each. */
export const PAGE_DAYS = 32;

// A symbol's record: the bits of each figure and its decimal places (a byte each), the least figure (a double), and then
// for each day the figure's distance from the least, in units of the last place.
export const HEAD_BYTES = 10;
export const SCALES = Float64Array.of(1, 10, 100, 1e3, 1e4, 1e5, 1e6);
export const WORD_BITS = 32;
/** Figures that no whole numbers give back exactly are kept as the doubles that they are. */
export const DOUBLE_BITS = 64;

function distanceAt(records: DataView, start: number, bits: number, day: number): number {
  const word = records.getUint32(start + HEAD_BYTES + ((day * bits) >>> 3), true);
  return bits === WORD_BITS ? word : (word >>> ((day * bits) & 7)) & ((1 << bits) - 1);
}

/** One figure of every symbol over a page of days, in a quarter of the room of doubles. Each comes back exactly. */
export class PackedColumn {
  constructor(
    private readonly filled: Uint32Array,
    private readonly starts: Uint32Array,
    private readonly records: DataView,
  ) {}

  get isBlank(): boolean {
    return this.filled.length === 0;
  }

  /** A bit for each day on which the symbol has a figure, the first day lowest. */
  daysOf(symbol: number): number {
    return symbol < this.filled.length ? (this.filled[symbol] as number) : 0;
  }

  at(symbol: number, day: number): number {
    if (((this.daysOf(symbol) >>> day) & 1) === 0) return NaN;
    const { records } = this;
    const start = this.starts[symbol] as number;
    const bits = records.getUint8(start);
    if (bits === DOUBLE_BITS) return records.getFloat64(start + HEAD_BYTES + day * 8, true);
    const least = records.getFloat64(start + 2, true);
    return (least + distanceAt(records, start, bits, day)) / (SCALES[records.getUint8(start + 1)] as number);
  }

  /** The same for the days from one through another, into `figures` from position `to`. It leaves blanks as they are. */
  copy(symbol: number, from: number, through: number, figures: Float64Array, to: number): void {
    const filled = this.daysOf(symbol);
    if (filled === 0) return;
    const { records } = this;
    const start = this.starts[symbol] as number;
    const bits = records.getUint8(start);
    const least = records.getFloat64(start + 2, true);
    const scale = SCALES[records.getUint8(start + 1)] as number;
    for (let day = from; day <= through; day += 1) {
      if (((filled >>> day) & 1) === 0) continue;
      figures[to + day - from] =
        bits === DOUBLE_BITS ? this.at(symbol, day) : (least + distanceAt(records, start, bits, day)) / scale;
    }
  }

  /**
   * Σ figure × `factor`'s figure, over the days from one through another on which `factor` has one. It is in units of
   * 10^−places, and NaN unless every product is a whole number of those. Neither column may hold a negative figure.
   */
  sumOfProducts(factor: PackedColumn, symbol: number, from: number, through: number, places: number): number {
    const days = factor.daysOf(symbol) & (-1 << from) & (-1 >>> (PAGE_DAYS - 1 - through));
    if (days === 0) return 0;
    if ((this.daysOf(symbol) & days) !== days) return NaN;
    const [own, other] = [this.records, factor.records];
    const [start, otherStart] = [this.starts[symbol] as number, factor.starts[symbol] as number];
    const [bits, otherBits] = [own.getUint8(start), other.getUint8(otherStart)];
    const scale = SCALES[places - own.getUint8(start + 1) - other.getUint8(otherStart + 1)];
    if (!scale || bits === DOUBLE_BITS || otherBits === DOUBLE_BITS) return NaN;
    const [least, otherLeast] = [own.getFloat64(start + 2, true), other.getFloat64(otherStart + 2, true)];
    let total = 0;
    for (let day = from; day <= through; day += 1)
      if ((days >>> day) & 1)
        total +=
          (least + distanceAt(own, start, bits, day)) * (otherLeast + distanceAt(other, otherStart, otherBits, day));
    return total * scale;
  }

  /** How many symbols have a figure on each day. */
  countByDay(): number[] {
    // Nearly all symbols have the same days.
    const patterns = [...groupBy(this.filled, (days) => days)];
    return Array.from({ length: PAGE_DAYS }, (_, day) =>
      patterns.reduce((count, [days, symbols]) => count + ((days >>> day) & 1) * symbols.length, 0),
    );
  }

  unpack(day: number, bySymbol: Float64Array): void {
    for (let symbol = 0; symbol < this.filled.length; symbol += 1) bySymbol[symbol] = this.at(symbol, day);
  }
}

export const BLANK_COLUMN = new PackedColumn(new Uint32Array(), new Uint32Array(), new DataView(new ArrayBuffer(0)));
