import { formatDate } from "@/lib/core/format";
import { later, newYorkDate, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import type { Assumptions } from "@/lib/core/records";
import type { Basis } from "@/lib/engine/basis";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { toPositions } from "@/lib/engine/composition/positions";
import type { PricedPosition } from "@/lib/engine/levels/open-book";
import { restorePositions } from "@/lib/engine/levels/stored-close";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { findRulebook, listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { rulebookAmong, type RulebookFile } from "@/lib/server/market/rulebooks/rulebook-files";
import { cachedUntilWrite } from "@/lib/server/market/versions/current-versions";
import { loadMarket, type VersionedMarket } from "@/lib/server/market/versions/load-market";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { cached, type Versions } from "@/lib/server/platform/cache";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import type { Cessation, LaunchedIndex, ReviewDeferral } from "@/lib/server/platform/database/generated/client";
import { ChangedMeanwhile, retrying, write, type Change } from "@/lib/server/platform/database/write";
import { stopShowingBefore } from "@/lib/server/platform/results/stored-results";
import { upkeepOf, type IndexHeading } from "@/lib/views/record/index-overview";
import { cessationOf } from "./find-cessation";
import { compositionOn } from "./find-closes";
import { listCessations, parsePositions } from "./index-rows";

/** A launched index at its latest close, with the data and rules that it runs on. */
export interface LoadedIndex extends VersionedMarket {
  record: LaunchedIndex;
  deferrals: ReviewDeferral[];
  rules: RulebookFile;
  heading: IndexHeading;
  latest: Omit<IndexOnDate, "positions"> & { positions: PricedPosition[] };
}

export async function isLaunched(symbol: string): Promise<boolean> {
  return (await launchedSymbols()).includes(symbol);
}

export function launchedSymbols(): Promise<string[]> {
  return cachedUntilWrite("launched", async () => {
    const rows = await database().launchedIndex.findMany({ select: { symbol: true }, orderBy: { symbol: "asc" } });
    return rows.map(({ symbol }) => symbol);
  });
}

function assemble(
  { deferrals, ...record }: LaunchedIndex & { deferrals: ReviewDeferral[] },
  rules: RulebookFile,
  { market, dataVersion }: VersionedMarket,
  cessation: Cessation | null,
): Promise<LoadedIndex> {
  const { symbol, rehearsal, launchedOn, closedThrough, baselineCount } = record;
  const today = rehearsal ? closedThrough : later(closedThrough, newYorkDate(new Date()));
  const { positions, ...state } = record;
  const versions = { dataVersion, state, deferrals, rules: [rules.hash, rules.ownVersion], cessation, today };
  return cached(`loaded ${symbol}`, versions, async () => {
    const edition = editionOn(rules.rulebook, closedThrough);
    return {
      record,
      deferrals,
      rules,
      market,
      dataVersion,
      heading: {
        symbol,
        name: rules.rulebook.name,
        edition: edition.id,
        upkeep: upkeepOf(edition),
        byJudgment: edition.selection?.seats.step === "ranked" && edition.selection.seats.byJudgment,
        rehearsal,
        launchedOn,
        closedThrough,
        today,
        cessation: cessation && cessationOf(market.calendar, cessation, { closedThrough, today }),
      },
      latest: {
        date: closedThrough,
        positions: restorePositions(market, parsePositions(positions)),
        baselineCount,
      },
    };
  });
}

async function readIndex(rules: RulebookFile): Promise<LoadedIndex> {
  const { symbol } = rules.rulebook;
  const found = await database().launchedIndex.findUnique({ where: { symbol }, include: { deferrals: true } });
  if (!found) throw new Refusal("not-found", `${symbol} is not launched yet. Launch it from the list of indices.`);
  const cessation = await database().cessation.findUnique({ where: { indexSymbol: symbol } });
  return assemble(found, rules, await loadMarket(), cessation);
}

export function loadIndex(symbol: string): Promise<LoadedIndex> {
  return cachedUntilWrite(`index ${symbol}`, async () => readIndex(await findRulebook(symbol)));
}

async function readLaunched(): Promise<LoadedIndex[]> {
  const rows = await database().launchedIndex.findMany({ include: { deferrals: true }, orderBy: { symbol: "asc" } });
  const cessations = await listCessations();
  const [rulebooks, data] = [await listRulebooks(), await loadMarket()];
  return Promise.all(
    rows.map((row) => {
      const cessation = cessations.find(({ indexSymbol }) => indexSymbol === row.symbol) ?? null;
      return assemble(row, rulebookAmong(rulebooks, row.symbol), data, cessation);
    }),
  );
}

/** Every launched index, in A-Z, in as many queries as one takes. */
export function loadLaunched(): Promise<LoadedIndex[]> {
  return cachedUntilWrite("indices", readLaunched);
}

export function basisOn({ market, rules }: LoadedIndex, date: MarketDate, assumptions: Assumptions = {}): Basis {
  return { market, edition: editionOn(rules.rulebook, date), assumptions };
}

/** The index at one of its closes. */
export async function indexOn({ record, market, latest }: LoadedIndex, date: MarketDate): Promise<IndexOnDate> {
  if (date === record.closedThrough) return latest;
  market.calendar.requireTradingDay(date, "date");
  if (date < record.launchedOn || date > record.closedThrough) {
    const message = `${record.symbol} has closes from ${formatDate(record.launchedOn)} to ${formatDate(record.closedThrough)}. Choose a day in that span, or close it further.`;
    throw new Refusal("bad-input", message, { field: "date" });
  }
  const { holdings, baselineCount } = await compositionOn(record.symbol, date);
  return { date, positions: toPositions(market, holdings), baselineCount };
}

/** In a transaction: the index and the data are still those that the calculation read. */
export async function requireUnchanged(transaction: Transaction, { record, dataVersion }: LoadedIndex): Promise<void> {
  const same = await transaction.launchedIndex.count({ where: { symbol: record.symbol, version: record.version } });
  if (!same || (await latestDataVersion(transaction)) !== dataVersion) throw new ChangedMeanwhile();
  await stopShowingBefore(transaction, dataVersion);
}

/** Makes every calculation in flight on this index start again. */
export async function touchIndex(transaction: Transaction, symbol: string): Promise<void> {
  await transaction.launchedIndex.update({
    where: { symbol },
    data: { version: { increment: 1 } },
    select: { symbol: true },
  });
}

/** All that a calculation on an index depends on. */
export function versionsOf({ record, heading, dataVersion, rules }: LoadedIndex): Versions & { dataVersion: number } {
  return { dataVersion, record: record.version, heading, rules: rules.hash };
}

/**
 * The shape of a change to one index: `calculate` works outside any transaction and gives the change to make. That
 * commits only if the index and the data are still what it saw; otherwise all starts again.
 */
export function changeIndex(symbol: string, calculate: (index: LoadedIndex) => Promise<Change<void>>): Promise<void> {
  return retrying(async () => {
    const index = await loadIndex(symbol);
    const change = await calculate(index);
    await write(async (transaction) => {
      await requireUnchanged(transaction, index);
      await change(transaction);
      await touchIndex(transaction, index.record.symbol);
    });
  });
}
