import type { Mapping, Meaning, Scale } from "./choices";
import type { Kind } from "./header/columns";

// How a sheet was read, for somebody to check before anything is saved.

export interface ColumnReading {
  position: number;
  heading: string;
  /** Null where it is left out. */
  meaning: Meaning | null;
  scale: Scale | null;
  /** The scales that its meaning allows, besides plain units. */
  scales: Scale[];
}

export interface SampleRow {
  number: number;
  /** One for each column of the header. */
  raw: string[];
  /** By position. Null is a blank; a cell that was not read has no entry. */
  read: Record<number, string | null>;
  /** The positions of cells that were refused. */
  wrong: number[];
}

export interface LeftOutRow {
  number: number;
  text: string;
  reason: string;
}

export interface SheetReading {
  /** Null in a text file. */
  name: string | null;
  headerRow: number;
  signature: string;
  /** What the user chose for it, now or in an earlier import. */
  mapping: Mapping;
  kinds: Kind[];
  columns: ColumnReading[];
  /** The first rows, and the first that have problems. */
  sample: SampleRow[];
  /** The first few for each reason. */
  leftOut: LeftOutRow[];
  leftOutCount: number;
}
