import { formatDate } from "@/lib/core/format-date";
import { counted, listed } from "@/lib/core/format-text";
import { sha256 } from "@/lib/core/hash";
import { Refusal, type Problem } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import { CALENDAR_START, TradingCalendar } from "@/lib/engine/calendar/trading-calendar";
import { readTable } from "@/lib/imports/read-table";
import type { ImportReport } from "@/lib/views/data";
import { authorise, type Actor } from "@/lib/workflow/roles";
import type { ReportProgress } from "../jobs/job-kind";
import { saveBatch, type ReadFile } from "./save-batch";

export interface FileSource {
  name: string;
  read: () => Promise<Uint8Array>;
}

export interface ImportOptions {
  expect?: "holdings";
  report?: ReportProgress;
}

function closedDayWarnings(file: string, table: Table): Problem[] {
  if (table.kind !== "prices") return [];
  const calendar = new TradingCalendar();
  const dates = table.prices.blocks
    .map(({ date }) => date)
    .filter((date) => date < CALENDAR_START || !calendar.isTradingDay(date));
  if (dates.length === 0) return [];
  const message = `Prices on ${listed(dates.map(formatDate))} are left out: the market was closed, or it is before 1998.`;
  return [
    { file, column: "date", message, cure: "If they are real closes, correct their dates and import them again." },
  ];
}

/** All of the files or none of them, as one new version of the data. */
export async function importFiles(
  actor: Actor,
  sources: FileSource[],
  { expect, report }: ImportOptions = {},
): Promise<ImportReport> {
  authorise(actor, "import");
  const files: ReadFile[] = [];
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  for (const [position, { name, read }] of sources.entries()) {
    await report?.(position / (sources.length + 1), `Reading ${name}`);
    const bytes = await read();
    const { table, rowCount, ...found } = await readTable({ name, bytes }, { expect });
    problems.push(...found.problems);
    warnings.push(...found.warnings, ...(table ? closedDayWarnings(name, table) : []));
    if (table) files.push({ name, sha256: sha256(bytes), table, rowCount });
  }
  if (problems.length > 0) {
    const message = `Nothing was imported. Mend ${problems.length === 1 ? "this problem" : `these ${counted(problems.length, "problem")}`}, then import again.`;
    throw new Refusal("bad-file", message, { problems });
  }
  await report?.(sources.length / (sources.length + 1), "Saving");
  return { files: await saveBatch(actor, files), warnings };
}
