import { sha256 } from "@/lib/core/hash";
import type { Mapping } from "../choices";
import { isFilled, type Grid, type GridRow } from "../grid/grid";
import { LIMITS } from "../limits";
import { headingKey, understand, type Understood } from "./vocabulary";

export const ROWS_SEARCHED = 50;

export interface Header {
  grid: Grid;
  row: GridRow;
  /** For each cell, what it is taken to name, if anything. */
  understood: (Understood | null)[];
  knownCount: number;
  above: GridRow[];
  mapping: Mapping;
}

/** The mapping that somebody chose for these headings, if any. */
export type MappingFor = (headings: string[]) => Mapping;

/** Recognises a source by its headings, in any order, case and spacing. */
export function signatureOf(headings: string[]): string {
  return sha256(JSON.stringify(headings.filter(isFilled).map(headingKey).sort()));
}

/** The user's mapping overrides what a heading says. */
export const CHOSEN = -1;

function understandAll(headings: string[], { columns = {} }: Mapping): Header["understood"] {
  const chosen = new Map(Object.entries(columns).map(([heading, choice]) => [headingKey(heading), choice]));
  return headings.map((heading, position) => {
    if (position > LIMITS.columns) return null;
    const [own, choice] = [understand(heading), chosen.get(headingKey(heading))];
    if (!choice) return own;
    const scale = choice.scale ?? (own?.sense === choice.meaning ? own.scale : undefined);
    return { sense: choice.meaning ?? "unused", rank: CHOSEN, scale };
  });
}

/** The first of the opening rows that names the most columns, or the widest where none names any. */
export function findHeader(grid: Grid, mappingFor: MappingFor = () => ({})): Header | null {
  const rows: GridRow[] = [];
  grid.scan((row) => (rows.push(row) < ROWS_SEARCHED ? undefined : "stop"));
  return bestHeader(
    rows.map((row, position) => {
      const mapping = mappingFor(row.cells);
      const understood = understandAll(row.cells, mapping);
      const knownCount = new Set(understood.flatMap((each) => each?.sense ?? [])).size;
      return { grid, row, understood, knownCount, above: rows.slice(0, position), mapping };
    }),
  );
}

function scoreOf(header: Header | null): number {
  if (!header) return -1;
  const { knownCount, understood, row } = header;
  const known = understood.filter(Boolean).length;
  // A row of data can hold a heading by chance: LOW and OPEN are symbols, and ETF is a type.
  const hasFigures = row.cells.some((cell) => /^[\s$(-]*\d[\d\s.,/%)-]*$/.test(cell));
  if (knownCount === 0 || (hasFigures && known < 3)) {
    return hasFigures ? 0 : 1 - 1 / (1 + row.cells.filter(isFilled).length);
  }
  // A fund's table of bonds may have more columns than its table of equities, but has no symbols.
  return knownCount + (knownCount > 1 && understood.some((each) => each?.sense === "symbol") ? 2 : 0);
}

export function bestHeader(headers: (Header | null)[]): Header | null {
  return headers.reduce((best, next) => (scoreOf(next) > scoreOf(best) ? next : best), null);
}
