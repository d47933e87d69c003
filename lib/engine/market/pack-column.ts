import type { Steps } from "@/lib/core/steps";
import { DOUBLE_BITS, HEAD_BYTES, PackedColumn, PAGE_DAYS, SCALES, WORD_BITS } from "./packed-column";

/** The widest that one 32-bit read gets whole, wherever in a byte it starts. */
const MOST_LOOSE_BITS = 25;
const LONGEST_RECORD = HEAD_BYTES + (PAGE_DAYS * DOUBLE_BITS) / 8;
/** A read of the last figure may reach past it. */
const SPARE_BYTES = 4;

export interface DayOfColumn {
  /** In its page. */
  day: number;
  /** NaN is blank. */
  bySymbol: Float64Array;
}

interface Form {
  bits: number;
  places: number;
  least: number;
}

/** The fewest places and bits that hold these figures exactly. */
function formOf(figures: Float64Array): Form {
  for (let places = 0; places < SCALES.length; places += 1) {
    const scale = SCALES[places] as number;
    let least = Infinity;
    let most = -Infinity;
    let day = 0;
    for (; day < PAGE_DAYS; day += 1) {
      const figure = figures[day] as number;
      if (Number.isNaN(figure)) continue;
      const units = Math.round(figure * scale);
      if (units / scale !== figure || Math.abs(units) > Number.MAX_SAFE_INTEGER || Object.is(figure, -0)) break;
      if (units < least) least = units;
      if (units > most) most = units;
    }
    if (day < PAGE_DAYS) continue;
    if (most - least >= 2 ** WORD_BITS) break;
    const bits = WORD_BITS - Math.clz32(most - least);
    return { bits: bits > MOST_LOOSE_BITS ? WORD_BITS : bits, places, least };
  }
  return { bits: DOUBLE_BITS, places: 0, least: 0 };
}

/** Into bytes that are still zero. Gives where the record ends. */
function writeRecord(records: DataView, start: number, figures: Float64Array): number {
  const { bits, places, least } = formOf(figures);
  const scale = SCALES[places] as number;
  records.setUint8(start, bits);
  records.setUint8(start + 1, places);
  records.setFloat64(start + 2, least, true);
  for (let day = 0; bits > 0 && day < PAGE_DAYS; day += 1) {
    const figure = figures[day] as number;
    if (Number.isNaN(figure)) continue;
    const place = start + HEAD_BYTES + ((day * bits) >>> 3);
    if (bits === DOUBLE_BITS) records.setFloat64(place, figure, true);
    else {
      const distance = Math.round(figure * scale) - least;
      records.setUint32(place, records.getUint8(place) | (distance << ((day * bits) & 7)), true);
    }
  }
  return start + HEAD_BYTES + (PAGE_DAYS * bits) / 8;
}

const SYMBOLS_IN_A_STEP = 1024;

/** Packs columns of so many symbols, one at a time. */
export class Packer {
  private readonly bytes: Uint8Array<ArrayBuffer>;
  private readonly records: DataView;
  private readonly figures = new Float64Array(PAGE_DAYS);
  private end = 0;

  constructor(private readonly symbolCount: number) {
    this.bytes = new Uint8Array(symbolCount * LONGEST_RECORD + SPARE_BYTES);
    this.records = new DataView(this.bytes.buffer);
  }

  /** The column with these days in place of its own. */
  *pack(base: PackedColumn, days: DayOfColumn[]): Steps<PackedColumn> {
    if (days.length === 0) return base;
    const [filled, starts] = [new Uint32Array(this.symbolCount), new Uint32Array(this.symbolCount)];
    this.bytes.fill(0, 0, this.end);
    this.end = 0;
    for (let from = 0; from < this.symbolCount; from += SYMBOLS_IN_A_STEP) {
      filled.subarray(from, from + SYMBOLS_IN_A_STEP).forEach((_, offset) => {
        starts[from + offset] = this.end;
        filled[from + offset] = this.add(from + offset, base, days);
      });
      yield;
    }
    return new PackedColumn(filled, starts, new DataView(this.bytes.buffer.slice(0, this.end + SPARE_BYTES)));
  }

  /** Gives a bit for each day with a figure. */
  private add(symbol: number, base: PackedColumn, days: DayOfColumn[]): number {
    const { figures } = this;
    base.copy(symbol, 0, PAGE_DAYS - 1, figures.fill(NaN), 0);
    for (const { day, bySymbol } of days) figures[day] = bySymbol[symbol] as number;
    let filled = 0;
    for (let day = 0; day < PAGE_DAYS; day += 1) if (!Number.isNaN(figures[day])) filled |= 1 << day;
    if (filled !== 0) this.end = writeRecord(this.records, this.end, figures);
    return filled;
  }
}
