import type { MarketDate } from "@/lib/core/market-date";
import type { Outcome, Problem } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";

export interface ImportedFile {
  id: number;
  name: string;
  kind: Table["kind"];
  rowCount: number;
  firstDate: MarketDate | null;
  lastDate: MarketDate | null;
  dataVersion: number;
  importedBy: string;
  importedAt: string;
}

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
  files: ImportedFile[];
}

export interface JobView<Result> {
  id: string;
  /** From 0 to 1. */
  progress: number;
  activity: string;
  /** Null until it ends. */
  outcome: Outcome<Result> | null;
}
