import { availableParallelism, cpus } from "node:os";
import { readMarketFiles } from "@/lib/cli/load-inputs";
import { printRefusal } from "@/lib/cli/output";
import { formatNumber } from "@/lib/core/format";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { Market } from "@/lib/engine/market/market";
import { measureRanking } from "./candidate-ranking";
import { measureCloses } from "./closes";
import { measureImport } from "./import";
import { measureIntraday } from "./intraday";
import { measureLevels } from "./levels";
import { measureLoad } from "./load";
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

/** Runs the parts that are named, or all. Gives the exit status. */
export async function benchmark(folder: string, only: string[], keep?: string): Promise<number> {
  let loading: Promise<Market> | undefined;
  const market = (): Promise<Market> => (loading ??= loadMarket(folder));
  const parts: Record<string, () => Promise<boolean>> = {
    walk: async () => measureRanking(await market()),
    reviews: async () => measureReviews(await market()),
    levels: async () => measureLevels(),
    closes: () => measureCloses(folder),
    import: () => measureImport(folder),
    intraday: () => measureIntraday(folder),
    load: () => measureLoad(folder, 1, keep),
    "load-tenfold": () => measureLoad(folder, 10, keep),
  };
  try {
    const unknown = only.find((name) => !Object.hasOwn(parts, name));
    if (unknown)
      throw new Refusal(
        "bad-input",
        `There is no part called ${unknown}. Choose from ${Object.keys(parts).join(", ")}.`,
      );
    console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
    let met = true;
    for (const [name, measure] of Object.entries(parts))
      if (only.length === 0 || only.includes(name)) met = (await measure()) && met;
    return met ? 0 : 1;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    printRefusal(error.view);
    return 1;
  }
}
