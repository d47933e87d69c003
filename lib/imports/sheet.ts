import type { Column, ColumnReader, Sighting } from "./cells/column";
import { cleanCell, spreadsheetError } from "./cells/text";
import type { GridRow } from "./grid/grid";
import { columnNamed, columnsOf, type ColumnName, type Kind } from "./header/columns";
import type { Header } from "./header/find-header";
import { Fault, quoted, type Report } from "./report";
import { shapeCheck } from "./row-shape";

/** Reads one column of a row. Undefined means that the cell is wrong, and has been reported. */
export type Field<Value> = (row: GridRow) => Value | undefined;

/** The rows under a header, read by column name. */
export class Sheet {
  rowCount = 0;

  constructor(
    private readonly header: Header,
    private readonly kind: Kind,
    readonly report: Report,
  ) {}

  has(name: ColumnName): boolean {
    return this.header.names.includes(name);
  }

  forEachRow(visit: (row: GridRow) => void): void {
    const linesUp = shapeCheck(this.header, this.report);
    this.header.grid.scan((row) => {
      if (row.number <= this.header.row.number) return;
      if (this.repeatsHeader(row)) {
        this.report.warnings.add({ row: row.number }, new Fault("The header is repeated.", "The row is skipped."));
        return;
      }
      this.rowCount += 1;
      if (linesUp(row)) visit(row);
    });
  }

  /** Gives null for a blank cell, and for a column that the file does not have. */
  optional<Value>(name: ColumnName, reader: ColumnReader<Value>): Field<Value | null> {
    const position = this.header.names.indexOf(name);
    if (position < 0) return () => null;
    let current = 0;
    const warn = (fault: Fault): void => this.report.warnings.add({ row: current, column: name }, fault);
    const read = reader(this.column(name, warn));
    return ({ number, cells }) => {
      current = number;
      const text = cleanCell(cells[position] ?? "");
      const value = text === "" ? null : (spreadsheetError(text) ?? read(text));
      if (!(value instanceof Fault)) return value;
      this.report.problems.add({ row: number, column: name }, value);
      return undefined;
    };
  }

  required<Value>(name: ColumnName, reader: ColumnReader<Value>): Field<Value> {
    const field = this.optional(name, reader);
    return (row) => {
      const value = field(row);
      if (value !== null) return value;
      const text = this.text(row, name);
      const message = `Every row needs its ${name}, but the cell ${text ? `holds ${quoted(text)}` : "is blank"}.`;
      this.report.problems.add({ row: row.number, column: name }, new Fault(message, "Fill it in, or delete the row."));
      return undefined;
    };
  }

  text(row: GridRow, name: ColumnName): string {
    return cleanCell(row.cells[this.header.names.indexOf(name)] ?? "");
  }

  private column(name: ColumnName, warn: Column["warn"]): Column {
    const others = columnsOf(this.kind).filter((other) => other !== name && this.has(other));
    return {
      warn,
      delimiter: this.header.grid.delimiter,
      find: (test) => this.find([name], test),
      findBeside: (test) => this.find(others, test),
    };
  }

  find<Finding>(names: ColumnName[], test: (text: string) => Finding | null): Sighting<Finding> | null {
    let sighting: Sighting<Finding> | null = null;
    this.header.grid.scan((row) => {
      if (row.number <= this.header.row.number) return undefined;
      for (const name of names) {
        const text = this.text(row, name);
        const finding = test(text);
        if (finding !== null) sighting ??= { finding, text, row: row.number };
      }
      return sighting ? "stop" : undefined;
    });
    return sighting;
  }

  private repeatsHeader({ cells }: GridRow): boolean {
    const { names } = this.header;
    // The length rules out nearly every row before any spelling is compared.
    if ((cells[names.indexOf("symbol")]?.length ?? 0) < "symbol".length) return false;
    return cells.length === names.length && cells.every((cell, position) => columnNamed(cell) === names[position]);
  }
}
