import type { DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "@/lib/engine/basis";
import type { ProposalContent } from "@/lib/records/proposal-content";
import type { Cell, Worksheet } from "../write-xlsx";
import { input, SheetTable, text } from "./sheet-table";

/** Where the index after the change stands in the workbook, for the checks to read. */
export interface Outcome {
  date: MarketDate;
  /** By the security's id. */
  weightOf: (id: string) => string;
  turnover: string;
}

interface Setting {
  label: string;
  cell: Cell | null;
}

const FIRST_SETTING_ROW = 5;

/** What the sheets of a proposal's workbook share while they are written. */
export class Workbook {
  readonly tables: Pick<SheetTable<unknown>, "toWorksheet">[] = [];
  /** For each part, a formula that is true while the workbook agrees with the engine. */
  readonly agreements: { what: string; holds: string }[] = [];
  /** For the summary. */
  readonly results: { what: string; cell: Cell }[] = [];
  private readonly settings: Setting[] = [];

  constructor(
    readonly content: ProposalContent,
    /** The data and the rules as the proposal pinned them. */
    readonly basis: Basis,
  ) {}

  table<Row>(name: string, title: string, notes: string[], rows: Row[], lines?: string[]): SheetTable<Row> {
    const table = new SheetTable(name, title, notes, rows, lines);
    this.tables.push(table);
    return table;
  }

  /** Puts a figure of the rulebook on the Settings sheet, and gives its reference. */
  setting(label: string, figure: DecimalText | number, format: string): string {
    return this.derived(label, input(figure), format);
  }

  derived(label: string, cell: Cell | null, format: string): string {
    if (!this.settings.some((each) => each.label === label))
      this.settings.push({ label, cell: cell && { ...cell, format } });
    return `Settings!$B$${FIRST_SETTING_ROW + this.settings.findIndex((each) => each.label === label)}`;
  }

  settingsSheets(): Worksheet[] {
    if (this.settings.length === 0) return [];
    const note = `From the ${this.basis.edition.id} edition of the rulebook, and from the proposal. Change one to see what follows.`;
    const table = new SheetTable("Settings", "Settings", [note], this.settings);
    table.add("Setting", ({ label }) => text(label), { width: 70 });
    table.add("Value", ({ cell }) => cell, { format: "General", width: 22 });
    return [table.toWorksheet()];
  }
}

/** Doubles carry 15 digits, and the engine 34. */
export const TOLERANCE = "0.000000001";
