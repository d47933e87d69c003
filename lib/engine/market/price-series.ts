const COLUMNS = ["close", "volume", "sharesOutstanding", "marketCap"] as const;
type Column = (typeof COLUMNS)[number];

/** Room after each column, so that a day's import need not copy the whole history. */
const SPARE_DAYS = 24;

function blankColumn(length: number, daysToCome: number): Float64Array {
  return new Float64Array(length + daysToCome + SPARE_DAYS).fill(NaN).subarray(0, length);
}

/** One symbol's figures on consecutive priced days of the market, from day number `first`. NaN is blank. */
export class PriceSeries {
  // A column is made on its first value, since most files lack one or more.
  private readonly columns: Partial<Record<Column, Float64Array>> = {};
  private spareIsTaken = false;

  constructor(
    readonly first: number,
    readonly last: number,
    /** Further room, where more days are about to be laid on. */
    private readonly daysToCome = 0,
  ) {}

  at(column: Column, day: number): number {
    return this.columns[column]?.[day - this.first] ?? NaN;
  }

  /** One column from a day through another, as far as the series reaches. It is a view: copy it before any change. */
  span(column: Column, from: number, through: number): Float64Array {
    const [start, end] = [Math.max(from - this.first, 0), Math.max(through - this.first + 1, 0)];
    return this.columns[column]?.subarray(start, end) ?? new Float64Array();
  }

  /** A blank never erases a figure from an earlier file. */
  set(column: Column, day: number, value: number): void {
    if (Number.isNaN(value)) return;
    this.columns[column] ??= blankColumn(this.last - this.first + 1, this.daysToCome);
    this.columns[column][day - this.first] = value;
  }

  /** A series in which a later version can change these days. Where they only follow this one's, it shares the rest. */
  copyOver(from: number, through: number, daysToCome = 0): PriceSeries {
    const copy = new PriceSeries(Math.min(from, this.first), Math.max(through, this.last), daysToCome);
    const length = copy.last - copy.first + 1;
    const follows = from > this.last && !this.spareIsTaken;
    this.spareIsTaken ||= follows;
    for (const column of COLUMNS) {
      const values = this.columns[column];
      if (!values) continue;
      if (follows && length * values.BYTES_PER_ELEMENT <= values.buffer.byteLength)
        copy.columns[column] = new Float64Array(values.buffer, 0, length);
      else (copy.columns[column] = blankColumn(length, daysToCome)).set(values, this.first - copy.first);
    }
    return copy;
  }

  /** The latest day up to `day` with a figure in one of the columns, or -1. */
  latest(day: number, ...columns: Column[]): number {
    for (let at = Math.min(day, this.last); at >= this.first; at -= 1) {
      for (const column of columns) if (!Number.isNaN(this.at(column, at))) return at;
    }
    return -1;
  }
}

export const NO_PRICES = new PriceSeries(0, -1);

export interface SeriesPart {
  series: PriceSeries;
  first: number;
  last: number;
}

/** Narrows a part to its first and last close; null if it has none. */
export function pricedPart(series: PriceSeries, from: number, through: number): SeriesPart | null {
  const last = series.latest(through, "close");
  if (last < from) return null;
  let first = Math.max(from, series.first);
  while (Number.isNaN(series.at("close", first))) first += 1;
  return { series, first, last };
}

/** Joins the parts, oldest first, that one security had under its symbols. */
export function joinSeries(parts: SeriesPart[]): PriceSeries {
  const [head] = parts;
  if (!head) return NO_PRICES;
  if (parts.length === 1 && head.first === head.series.first && head.last === head.series.last) return head.series;
  const joined = new PriceSeries(head.first, (parts.at(-1) ?? head).last);
  for (const { series, first, last } of parts) {
    for (let day = first; day <= last; day += 1) {
      for (const column of COLUMNS) joined.set(column, day, series.at(column, day));
    }
  }
  return joined;
}
