import { counted } from "@/lib/core/format";
import { Refusal, type Problem } from "@/lib/core/problems";
import type { Assumptions, HoldingRow, MarketTable } from "@/lib/core/records";
import { Market } from "@/lib/engine/market/market";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { severalReader } from "@/lib/imports/read-several";
import { readTable, type ReadOptions } from "@/lib/imports/read-table";
import { readRulebookFile, shippedRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import type { DataOptions } from "./options";
import { printWarnings } from "./output";
import { atPath, listDataFiles, readBytes } from "./read-files";
import { choicesFor } from "./reading-options";

export interface Inputs {
  market: Market;
  assumptions: Assumptions;
  holdings: HoldingRow[];
}

type ChoicesOf = (file: string) => ReadOptions;

export async function readMarketFiles(
  paths: string[],
  choicesOf: ChoicesOf = () => ({}),
): Promise<{ tables: MarketTable[]; problems: Problem[] }> {
  const tables: MarketTable[] = [];
  const problems: Problem[] = [];
  const readNext = severalReader();
  for (const name of listDataFiles(paths)) {
    const file = readBytes(name);
    const read = await readNext(file, { ...choicesOf(name), expect: "market" });
    if (read.sheets[0]?.kinds[0] === "holdings" && (await readTable(file, choicesOf(name))).table) {
      printWarnings([`${name} lists holdings, not market data, so it is skipped.`]);
      continue;
    }
    printWarnings(read.warnings);
    problems.push(...read.problems);
    for (const { table } of read.tables) if (table.kind !== "holdings") tables.push(table);
  }
  return { tables, problems };
}

async function readHoldingsFile(
  file: string | undefined,
  choicesOf: ChoicesOf,
): Promise<{ rows: HoldingRow[]; problems: Problem[] }> {
  if (file === undefined) return { rows: [], problems: [] };
  const { table, problems, warnings } = await readTable(readBytes(file), {
    ...choicesOf(file),
    kind: undefined,
    expect: "holdings",
  });
  printWarnings(warnings);
  return { rows: table?.kind === "holdings" ? table.rows : [], problems };
}

/** Reads every file before refusing any, so that one run lists all that is wrong. */
export async function loadInputs(options: DataOptions): Promise<Inputs> {
  const assumptions = readAssumptions(options.assume ?? []);
  const files = [...listDataFiles(options.data), ...(options.holdings === undefined ? [] : [options.holdings])];
  const choicesOf = choicesFor(options, files);
  const holdings = await readHoldingsFile(options.holdings, choicesOf);
  const data = await readMarketFiles(options.data, choicesOf);
  const problems = [...data.problems, ...holdings.problems];
  if (problems.length > 0) {
    const troubled = counted(new Set(problems.map(({ file }) => file)).size, "file has", "files have");
    throw new Refusal("bad-file", `${troubled} problems, so nothing was calculated.`, { problems });
  }
  const market = new Market(data.tables);
  printWarnings([
    ...market.ignoredDateWarnings(),
    ...Object.entries(assumptions).map(([field, value]) => `Every blank ${field} is assumed to be ${String(value)}.`),
  ]);
  return { market, assumptions, holdings: holdings.rows };
}

/** A symbol has only letters and digits, so anything else is a path. */
export function loadRulebook(index: string): Rulebook {
  return (/^[a-z0-9]+$/i.test(index) ? shippedRulebook(index) : atPath(index, readRulebookFile)).rulebook;
}
