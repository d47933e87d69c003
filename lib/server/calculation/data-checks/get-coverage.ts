import type { MarketDate } from "@/lib/core/market-date";
import { coverageOf } from "@/lib/engine/data-checks/coverage";
import type { Market } from "@/lib/engine/market/market";
import type { Security } from "@/lib/engine/market/security";
import { editionOn } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { dateField } from "@/lib/records/input-fields";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { giveWay } from "@/lib/server/platform/give-way";
import { validate } from "@/lib/server/platform/validate";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import type { CoverageView, IndexCoverage } from "@/lib/views/calculation/data-checks";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { workingDate } from "./working-date";

const MOST_NAMED = 5;

async function coverAll(
  market: Market,
  rulebooks: Rulebook[],
  date: MarketDate,
): Promise<Omit<IndexCoverage, "launched">[]> {
  const universes = new Map<string, Security[]>();
  const covered: Omit<IndexCoverage, "launched">[] = [];
  for (const rulebook of rulebooks) {
    const { universe, fields } = coverageOf(
      { market, edition: editionOn(rulebook, date), assumptions: {} },
      date,
      universes,
    );
    covered.push({
      symbol: rulebook.symbol,
      name: rulebook.name,
      universe: universe.length,
      fields: fields.map(({ lacking, ...field }) => ({
        ...field,
        have: field.wanted - lacking.length,
        largestLacking: field.blankIsNone
          ? []
          : lacking.slice(0, MOST_NAMED).map((security) => security.symbolOn(date)),
      })),
    });
    await giveWay();
  }
  return covered;
}

/** For every rulebook, launched or not, since coverage is what decides whether it can be. */
export async function getCoverage(actor: Actor, onDate?: string): Promise<CoverageView> {
  authorise(actor, "read");
  const { market, dataVersion } = await loadMarket();
  const day = market.lastDate && (onDate ?? (await workingDate(market)));
  if (!day) return { date: null, indices: [] };
  const date = validate(dateField, day);
  market.requireCovered(date, "date");
  const [files, launched] = [await listRulebooks(), await launchedSymbols()];
  const rulebooks = files.map(({ rulebook }) => rulebook);
  const covered = await cached("coverage", { dataVersion, date, rules: files.map(({ hash }) => hash) }, () =>
    coverAll(market, rulebooks, date),
  );
  return { date, indices: covered.map((index) => ({ ...index, launched: launched.includes(index.symbol) })) };
}
