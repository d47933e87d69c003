import type { Mapping } from "../choices";
import type { Fault } from "../report";

export interface Sighting<Finding> {
  finding: Finding;
  text: string;
  row: number;
}

/** What a reader may ask of the cells around its own, since 01/02/2025 and 1,234 cannot be read alone. */
export interface Column extends Pick<Mapping, "dateOrder" | "decimalMark"> {
  /** The power of ten that its figures stand for, where a cell has no unit of its own: 6 for millions. */
  exponent?: number;
  /** Null in a workbook. */
  delimiter: string | null;
  /** The first cell of the column for which `test` does not give null. */
  find<Finding>(test: (text: string) => Finding | null): Sighting<Finding> | null;
  /** The same, in the file's other columns. */
  findBeside<Finding>(test: (text: string) => Finding | null): Sighting<Finding> | null;
  /** Notes something about the cell being read that does not stop it from being used. */
  warn(fault: Fault): void;
}

/** Takes trimmed text that is not empty. Null is a blank, such as N/A. */
export type CellReader<Value> = (text: string) => Value | null | Fault;
export type ColumnReader<Value> = (column: Column) => CellReader<Value>;

/** For a value that is typed by itself, outside any file. */
export function loneColumn(text: string): Column {
  return {
    delimiter: ",",
    find(test) {
      const finding = test(text);
      return finding === null ? null : { finding, text, row: 1 };
    },
    findBeside: () => null,
    warn: () => undefined,
  };
}

const MOST_REMEMBERED = 500_000;

interface Remembered<Value> {
  text: string;
  reading: Value | null | Fault;
  /** The text that came after this one last time. */
  next: Remembered<Value> | undefined;
}

/**
 * Reads each distinct text once: a price file repeats a few thousand dates and symbols millions of times. It repeats
 * them in the same order too, and guessing the next is far cheaper than looking it up.
 */
export function readingOnce<Value>(read: CellReader<Value>): CellReader<Value> {
  const known = new Map<string, Remembered<Value>>();
  let last: Remembered<Value> | undefined;
  return (text) => {
    let entry = last?.next?.text === text ? last.next : known.get(text);
    if (!entry) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(text, (entry = { text, reading: read(text), next: undefined }));
    }
    if (last) last.next = entry;
    last = entry;
    return entry.reading;
  };
}

/** Puts off a search of the column until a cell needs it. */
export function once<Value>(calculate: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: calculate() }).value;
}

/** Warns only once, for something that is true of the whole column. */
export function warningOnce(column: Column): (fault: Fault) => void {
  let warned = false;
  return (fault) => {
    if (!warned) column.warn(fault);
    warned = true;
  };
}
