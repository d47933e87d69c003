import type { MarketDate } from "@/lib/core/market-date";
import type { Outcome, Problem } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import type { Comparison } from "@/lib/engine/market/compare-rows";
import type { Choices, Mapping, Question } from "@/lib/imports/choices";
import type { Period } from "@/lib/imports/period-of";
import type { SheetReading } from "@/lib/imports/reading";
import type { ProposalSummary } from "../decisions/proposal";

export interface ImportedFile {
  id: number;
  name: string;
  kind: Table["kind"];
  rowCount: number;
  firstDate: MarketDate | null;
  lastDate: MarketDate | null;
  sha256: string;
  /** Its source adjusts closes for later splits or dividends. */
  adjusted: boolean;
}

/** It imports files, withdraws those of an earlier version, or has only a reason, as a closure of the market does. */
export interface DataVersion {
  dataVersion: number;
  importedBy: string;
  importedAt: string;
  files: ImportedFile[];
  withdraws: number | null;
  reason: string | null;
  /** The later version that withdrew this one. */
  withdrawal: { dataVersion: number; by: string; at: string; reason: string | null } | null;
}

export interface RestingLevels {
  indexSymbol: string;
  count: number;
  from: MarketDate;
  through: MarketDate;
}

/** A version with what was calculated from its files. */
export interface BatchView extends DataVersion {
  proposals: ProposalSummary[];
  levels: RestingLevels[];
}

export const batchAddress = (dataVersion: number): string => `/data/versions/${dataVersion}`;

export interface SavedMapping {
  signature: string;
  /** The file that it was chosen for. */
  fileName: string;
  mapping: Mapping;
  savedBy: string;
  savedAt: string;
}

export interface TablePreview extends Comparison {
  kind: Table["kind"];
  rowCount: number;
  adjusted: boolean;
  period: Period | null;
}

/** How a file would be read, and what it would change. It has tables only if it has no problems. */
export interface FilePreview {
  tables: TablePreview[];
  problems: Problem[];
  warnings: Problem[];
  questions: Question[];
  sheets: SheetReading[];
  sheetNames: string[];
}

/** To preview one upload, or to import several with the choices made for each. */
export type ImportRequest = { expect?: "holdings" } & (
  { uploadId: string; choices: Choices } | { uploadIds: string[]; choices?: Record<string, Choices> }
);

export interface ImportReport {
  files: (Pick<ImportedFile, "id" | "name" | "kind" | "rowCount"> & { unchanged: boolean })[];
  warnings: Problem[];
}

export interface DataOverview {
  dataVersion: number;
  securityCount: number;
  firstDate: MarketDate | null;
  lastDate: MarketDate | null;
  pricedDays: number;
  warnings: string[];
  /** Those that are not withdrawn, the latest first. */
  files: ImportedFile[];
  versions: DataVersion[];
  mappings: SavedMapping[];
}

export interface JobView<Result> {
  id: string;
  /** From 0 to 1. */
  progress: number;
  activity: string;
  /** Null until it ends. */
  outcome: Outcome<Result> | null;
}
