import type { AnnouncementTable } from "@/lib/records/motion";

const MOST_COLUMNS_ON_A_PHONE = 4;
/** About as many characters as a phone has room for, in one row. */
const PHONE_CHARACTERS = 40;

/** Whether its columns cannot stand side by side on a phone. Words wrap, and figures do not. */
export function isTooWideForPhone({ columns, textColumns, rows }: AnnouncementTable): boolean {
  if (columns.length > MOST_COLUMNS_ON_A_PHONE) return true;
  const widths = columns.map((_, column) =>
    rows
      .flatMap(({ [column]: cell = "" }) => (column < textColumns ? cell.split(" ") : cell))
      .reduce((widest, { length }) => Math.max(widest, length), 0),
  );
  return widths.reduce((total, width) => total + width, 0) > PHONE_CHARACTERS;
}

/** Without the columns that are blank in every row. */
export function withoutBlankColumns(table: AnnouncementTable): AnnouncementTable {
  const { columns, textColumns, rows } = table;
  const filled = columns.map((_, column) => rows.length === 0 || rows.some((cells) => cells[column]));
  const kept = (cells: string[]): string[] => cells.filter((_, column) => filled[column]);
  return {
    ...table,
    columns: kept(columns),
    textColumns: filled.slice(0, textColumns).filter(Boolean).length,
    rows: rows.map(kept),
  };
}
