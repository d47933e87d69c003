import type { Ratio } from "@/lib/core/records";
import type { Column, ColumnReader, Sighting } from "./cells/column";
import { cleanCell, spreadsheetError } from "./cells/text";
import { SCALES, type Choices, type Meaning } from "./choices";
import type { GridRow } from "./grid/grid";
import type { Header } from "./header/find-header";
import type { Plan } from "./header/plan-columns";
import type { SampleRow } from "./reading";
import { Fault, quoted, type Report } from "./report";
import { shapeCheck } from "./row-shape";
import { LeftOut } from "./rows/left-out";
import { rowWalker, type RowVisitor } from "./rows/walk-rows";
import { valueText } from "./value-text";

/** Reads one column of a row. Undefined means that the cell is wrong, and has been reported. */
export type Field<Value> = (row: GridRow) => Value | undefined;

const FIRST_ROWS_SHOWN = 12;
const MOST_ROWS_SHOWN = 24;
const LONGEST_CELL_SHOWN = 120;

/** The rows under a header, read by what their columns mean. */
export class Sheet {
  rowCount = 0;
  readonly leftOut = new LeftOut();
  readonly sample = new Map<string, SampleRow>();
  readonly walk: (visit: RowVisitor) => void;
  private passes = 0;
  /** The row being read, where it is one of the sample. */
  private shown: SampleRow | undefined;

  constructor(
    readonly header: Header,
    readonly plan: Plan,
    readonly given: Choices,
    readonly report: Report,
  ) {
    this.walk = rowWalker(header, plan);
  }

  has(meaning: Meaning): boolean {
    return this.plan.positions.has(meaning);
  }

  heading(meaning: Meaning): string {
    return this.header.row.cells[this.plan.positions.get(meaning) ?? -1]?.trim() ?? meaning;
  }

  forEachRow(visit: (row: GridRow) => void): void {
    const linesUp = shapeCheck(this.header, this.report);
    const isFirstPass = this.passes++ === 0;
    this.rowCount = 0;
    this.walk((row, reason) => {
      if (reason) {
        if (isFirstPass) this.leftOut.add(row, reason);
        return undefined;
      }
      this.shown = ++this.rowCount <= FIRST_ROWS_SHOWN ? this.sampleOf(row) : undefined;
      if (linesUp(row)) visit(row);
      return this.report.problems.overflowing ? "stop" : undefined;
    });
  }

  /** Records a cell's value for the preview, where it depends on other columns too. */
  show(meaning: Meaning, value: string | null): void {
    if (this.shown) this.shown.read[this.plan.positions.get(meaning) ?? -1] = value;
  }

  /** Gives null for a blank cell, and for a column that the file does not have. */
  optional<Value>(meaning: Meaning, reader: ColumnReader<Value>): Field<Value | null> {
    const position = this.plan.positions.get(meaning);
    if (position === undefined) return () => null;
    let current = 0;
    const warn = (fault: Fault): void => this.report.warnings.add({ row: current, column: meaning }, fault);
    const read = reader(this.column(meaning, warn));
    return (row) => {
      current = row.number;
      const text = cleanCell(row.cells[position] ?? "");
      const value = text === "" ? null : (spreadsheetError(text) ?? read(text));
      if (value instanceof Fault) return this.refuse(row, meaning, value);
      if (this.shown) this.shown.read[position] = valueText(value as string | number | string[] | Ratio | null);
      return value;
    };
  }

  /** `instead` is every row's value if the file has no such column. */
  required<Value>(meaning: Meaning, reader: ColumnReader<Value>, instead?: Value): Field<Value> {
    if (!this.has(meaning) && instead !== undefined) return () => instead;
    const field = this.optional(meaning, reader);
    return (row) => {
      const value = field(row);
      if (value !== null) return value;
      const text = this.text(row, meaning);
      const message = `Every row needs its ${meaning}, but the cell ${text ? `holds ${quoted(text)}` : "is blank"}.`;
      return this.refuse(row, meaning, new Fault(message, "Fill it in, or delete the row."));
    };
  }

  refuse(row: GridRow, meaning: Meaning, fault: Fault): undefined {
    this.report.problems.add({ row: row.number, column: meaning }, fault);
    const shown = this.shown ?? (this.sample.size < MOST_ROWS_SHOWN ? this.sampleOf(row) : undefined);
    shown?.wrong.push(this.plan.positions.get(meaning) ?? -1);
    return undefined;
  }

  text(row: GridRow, meaning: Meaning): string {
    return cleanCell(row.cells[this.plan.positions.get(meaning) ?? -1] ?? "");
  }

  column(meaning: Meaning, warn: Column["warn"] = () => undefined): Column {
    const own = this.plan.positions.get(meaning);
    const others = this.header.understood.flatMap((column, position) =>
      column && column.sense !== "name" && position !== own ? [position] : [],
    );
    return {
      warn,
      delimiter: this.header.grid.delimiter,
      exponent: SCALES[this.plan.scales.get(meaning) ?? "units"],
      dateOrder: this.given.dateOrder,
      decimalMark: this.given.decimalMark,
      find: (test) => this.find(meaning, test),
      findBeside: (test) => this.findAt(others, test),
    };
  }

  find<Finding>(meaning: Meaning, test: (text: string) => Finding | null): Sighting<Finding> | null {
    return this.findAt([this.plan.positions.get(meaning) ?? -1], test);
  }

  private findAt<Finding>(positions: number[], test: (text: string) => Finding | null): Sighting<Finding> | null {
    let sighting: Sighting<Finding> | null = null;
    this.walk((row, reason) => {
      for (const position of reason ? [] : positions) {
        const text = cleanCell(row.cells[position] ?? "");
        const finding = test(text);
        if (finding !== null) sighting ??= { finding, text, row: row.number };
      }
      return sighting ? "stop" : undefined;
    });
    return sighting;
  }

  sampleOf({ number, cells }: GridRow): SampleRow {
    // One line gives several rows where the symbols run across the page.
    const key = `${number} ${cells[this.plan.positions.get("symbol") ?? -1]}`;
    const raw = this.header.row.cells.map((_, position) => cells[position]?.slice(0, LONGEST_CELL_SHOWN) ?? "");
    const row = this.sample.get(key) ?? { number, raw, read: {}, wrong: [] };
    this.sample.set(key, row);
    return row;
  }
}
