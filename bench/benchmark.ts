import { availableParallelism, cpus } from "node:os";
import { readMarketFiles } from "@/lib/cli/load-inputs";
import { printRefusal } from "@/lib/cli/output";
import { formatNumber } from "@/lib/core/format-number";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { Market } from "@/lib/engine/market/market";
import { measureWalk } from "./replacement-walk";
import { measureReviews } from "./reviews";

async function loadMarket(folder: string): Promise<Market> {
  const start = performance.now();
  const { tables, problems } = await readMarketFiles([folder]);
  if (problems.length > 0) throw new Refusal("bad-file", "The market data has problems.", { problems });
  const market = new Market(tables);
  if (!market.lastDate) throw new Refusal("missing-data", `${folder} has no prices. Name a folder of market data.`);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `Loaded ${formatNumber(market.securities.length)} securities over ${market.dates.length} days in ${seconds} s`,
  );
  return market;
}

/** Gives the exit status. */
export async function benchmark(folder: string): Promise<number> {
  try {
    console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
    const market = await loadMarket(folder);
    return [measureWalk(market), measureReviews(market)].every(Boolean) ? 0 : 1;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    printRefusal(error.view);
    return 1;
  }
}
