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

const figures = new Float64Array(PAGE_DAYS);

/** Puts a symbol's page in `figures`, and gives a bit for each day with one. */
function gather(symbol: number, base: PackedColumn, days: DayOfColumn[]): number {
  base.copy(symbol, 0, PAGE_DAYS - 1, figures.fill(NaN), 0);
  for (const { day, bySymbol } of days) figures[day] = bySymbol[symbol] as number;
  let filled = 0;
  for (let day = 0; day < PAGE_DAYS; day += 1) if (!Number.isNaN(figures[day])) filled |= 1 << day;
  return filled;
}

/** The column with these days in place of its own. */
export function* packColumn(base: PackedColumn, days: DayOfColumn[]): Steps<PackedColumn> {
  if (!days[0]) return base;
  const symbolCount = days[0].bySymbol.length;
  const [filled, starts] = [new Uint32Array(symbolCount), new Uint32Array(symbolCount)];
  const room = new Uint8Array(Math.min(symbolCount, SYMBOLS_IN_A_STEP) * LONGEST_RECORD + SPARE_BYTES);
  const records = new DataView(room.buffer);
  const packSome = (from: number, start: number): Uint8Array => {
    let end = 0;
    room.fill(0);
    for (let symbol = from; symbol < Math.min(from + SYMBOLS_IN_A_STEP, symbolCount); symbol += 1) {
      starts[symbol] = start + end;
      filled[symbol] = gather(symbol, base, days);
      if (filled[symbol] !== 0) end = writeRecord(records, end, figures);
    }
    return room.slice(0, end);
  };
  const parts: { start: number; bytes: Uint8Array }[] = [];
  let size = 0;
  for (let from = 0; from < symbolCount; from += SYMBOLS_IN_A_STEP) {
    const bytes = packSome(from, size);
    parts.push({ start: size, bytes });
    size += bytes.length;
    yield;
  }
  const whole = new Uint8Array(size + SPARE_BYTES);
  for (const { start, bytes } of parts) whole.set(bytes, start);
  return new PackedColumn(filled, starts, new DataView(whole.buffer));
}
