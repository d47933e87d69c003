import type { DecimalText } from "@/lib/core/decimal";
import { columnLetters, type Cell, type Worksheet } from "../write-xlsx";

export const FORMATS = {
  share: "0.0000%",
  /** Zero shows as nothing. */
  held: "0.0000%;;",
  change: "+0.0000%;-0.0000%;0.0000%",
  price: "#,##0.00##",
  money: "#,##0",
  count: "#,##0",
  shares: "#,##0.00",
  factor: "0.000000",
  gap: "0.0E+00",
  plain: "General",
} as const;

export const text = (words: string | null): Cell | null => (words ? { text: words } : null);
export const formula = (expression: string): Cell => ({ formula: expression });
/** A figure that the formulas start from. */
export const input = (figure: DecimalText | number | null): Cell | null =>
  figure === null ? null : { figure: String(figure), look: "input" };
/** A figure as the engine has it, to compare with. */
export const engine = (figure: DecimalText | null): Cell | null => (figure === null ? null : { figure, look: "note" });
export const quoted = (words: string): string => `"${words.replaceAll('"', '""')}"`;

/** References to a column, each with its sheet's name. */
export interface ColumnRef {
  at: (row: number) => string;
  range: string;
  /** From the first row to that one. */
  upTo: (row: number) => string;
  /** The cell in one of the lines above the headings. */
  above: (line: string) => string;
  total: string;
}

interface ColumnOptions {
  format?: string;
  width?: number;
  /** Adds a sum at the foot. */
  summed?: true;
  /** Cells for the lines above the headings. They may refer to the column itself. */
  above?: (own: ColumnRef) => Record<string, Cell>;
}

/** The place of a row among the others, from the largest. Equal ones keep the order of the sheet. */
export const placeIn = (column: ColumnRef, row: number): Cell =>
  formula(`RANK(${column.at(row)},${column.range})+COUNTIF(${column.upTo(row)},${column.at(row)})-1`);

/** A worksheet of one table. Columns are added one by one, and later ones refer to earlier ones. */
export class SheetTable<Row> {
  private readonly columns: (ColumnOptions & { heading: string; cells: (Cell | null)[]; own: ColumnRef })[] = [];
  private readonly headingRow: number;

  constructor(
    readonly name: string,
    private readonly title: string,
    private readonly notes: string[],
    readonly rows: Row[],
    private readonly lines: string[] = [],
  ) {
    this.headingRow = notes.length + lines.length + 3;
  }

  add(heading: string, cell: (row: Row, at: number) => Cell | null, options: ColumnOptions = {}): ColumnRef {
    const letters = columnLetters(this.columns.length);
    const [first, last] = [this.headingRow + 1, this.headingRow + this.rows.length];
    const fixed = (row: number): string => `${this.name}!$${letters}$${row}`;
    const own: ColumnRef = {
      at: (row) => `${this.name}!${letters}${first + row}`,
      range: `${fixed(first)}:$${letters}$${last}`,
      upTo: (row) => `${fixed(first)}:${letters}${first + row}`,
      above: (line) => fixed(this.headingRow - this.lines.length + this.lines.indexOf(line)),
      total: fixed(last + 1),
    };
    this.columns.push({ ...options, heading, own, cells: this.rows.map(cell) });
    return own;
  }

  /** For a column whose cells use its own lines above. */
  next(): Pick<ColumnRef, "above"> {
    const letters = columnLetters(this.columns.length);
    return {
      above: (line) => `${this.name}!$${letters}$${this.headingRow - this.lines.length + this.lines.indexOf(line)}`,
    };
  }

  toWorksheet(): Worksheet {
    const { columns, name } = this;
    const finished = (cell: Cell | null | undefined, format?: string): Cell | null => {
      if (!cell) return null;
      const styled = { format, ...cell };
      return "formula" in styled ? { ...styled, formula: styled.formula.replaceAll(`${name}!`, "") } : styled;
    };
    const above = columns.map((column) => column.above?.(column.own) ?? {});
    const totals = columns.map(({ summed, own, format }, at): Cell | null =>
      at === 0
        ? { text: "Total", look: "total" }
        : finished(summed && { formula: `SUM(${own.range})`, look: "total" }, format),
    );
    const rows: Worksheet["rows"] = [
      [{ text: this.title, look: "title" }],
      ...this.notes.map((note): Cell[] => [{ text: note, look: "note" }]),
      [],
      ...this.lines.map((line) =>
        columns.map(({ format }, at) => (at === 0 ? text(line) : finished(above[at]?.[line], format))),
      ),
      columns.map(({ heading, format }): Cell => ({ text: heading, look: format ? "figuresHeading" : "heading" })),
      ...this.rows.map((_, row) => columns.map(({ cells, format }) => finished(cells[row], format))),
      ...(columns.some(({ summed }) => summed) ? [totals] : []),
    ];
    const widths = columns.map(
      ({ width, format }) => width ?? (format === FORMATS.money || format === FORMATS.shares ? 18 : 13),
    );
    return { name, rows, widths, frozenRows: this.headingRow, frozenColumns: 1 };
  }
}
