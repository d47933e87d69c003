import { counted } from "@/lib/core/format-text";
import { Refusal, type Problem } from "@/lib/core/problems";
import type { Assumptions, HoldingRow, MarketTable } from "@/lib/core/records";
import { Market } from "@/lib/engine/market/market";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { readTable, type ReadResult } from "@/lib/imports/read-table";
import type { DataOptions } from "./options";
import { printWarnings } from "./output";
import { listDataFiles, readBytes } from "./read-files";

export interface Inputs {
  market: Market;
  assumptions: Assumptions;
  holdings: HoldingRow[];
}

const NO_HOLDINGS: ReadResult = { table: { kind: "holdings", rows: [] }, rowCount: 0, problems: [], warnings: [] };

export async function readMarketFiles(paths: string[]): Promise<{ tables: MarketTable[]; problems: Problem[] }> {
  const tables: MarketTable[] = [];
  const problems: Problem[] = [];
  for (const name of listDataFiles(paths)) {
    const file = readBytes(name);
    const read = await readTable(file, { expect: "market" });
    if (!read.table && (await readTable(file)).table?.kind === "holdings") {
      printWarnings([`${name} lists holdings, not market data, so it is skipped.`]);
      continue;
    }
    printWarnings(read.warnings);
    problems.push(...read.problems);
    if (read.table && read.table.kind !== "holdings") tables.push(read.table);
  }
  return { tables, problems };
}

/** Reads every file before refusing any, so that one run lists all that is wrong. */
export async function loadInputs(options: DataOptions): Promise<Inputs> {
  const assumptions = readAssumptions(options.assume ?? []);
  const holdings =
    options.holdings === undefined ? NO_HOLDINGS : await readTable(readBytes(options.holdings), { expect: "holdings" });
  printWarnings(holdings.warnings);
  const data = await readMarketFiles(options.data);
  const problems = [...data.problems, ...holdings.problems];
  if (problems.length > 0 || holdings.table?.kind !== "holdings") {
    const files = counted(new Set(problems.map(({ file }) => file)).size, "file has", "files have");
    throw new Refusal("bad-file", `${files} problems, so nothing was calculated.`, { problems });
  }
  const market = new Market(data.tables);
  printWarnings([
    ...market.ignoredDateWarnings(),
    ...Object.entries(assumptions).map(([field, value]) => `Every blank ${field} is assumed to be ${String(value)}.`),
  ]);
  return { market, assumptions, holdings: holdings.table.rows };
}
