import { Decimal } from "@/lib/core/decimal";
import { attempt, defined } from "@/lib/core/problems";
import type { IndexCheck } from "@/lib/engine/checks/check-index";
import { securitiesOf } from "@/lib/engine/composition/positions";
import { marketValue } from "@/lib/engine/levels/open-book";
import { placesToFill } from "@/lib/engine/selection/selection-findings";
import { weightConstituents } from "@/lib/engine/weighting/weight-constituents";
import { reweights } from "@/lib/records/proposal-kinds";
import { closeDetail } from "@/lib/server/calculation/closes/get-close-detail";
import { outstandingCorrections } from "@/lib/server/calculation/corrections/watch-corrections";
import { obstacleToGoingLive } from "@/lib/server/calculation/indices/go-live";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { cached } from "@/lib/server/platform/cache";
import { stored } from "@/lib/server/platform/results/stored-results";
import { reviewsFor } from "@/lib/server/record/confidentiality/hide-pending";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { findLedgerLines } from "@/lib/server/record/indices/find-closes";
import { storedStop } from "@/lib/server/record/indices/index-rows";
import { latestCheck } from "@/lib/server/record/indices/latest-check";
import { basisOn, loadIndex, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { firstUnannounced, owedReviews } from "@/lib/server/record/indices/owed-reviews";
import { levelsThrough, publicationOf } from "@/lib/server/record/published/published-levels";
import type { ConstituentRow, IndexOverview, LedgerRow, LevelPoint } from "@/lib/views/record/index-overview";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";

function constituentRows(index: LoadedIndex, { constituents, members, date }: IndexCheck): ConstituentRow[] {
  const { stages } = basisOn(index, date).edition.weighting;
  const target = attempt(() =>
    weightConstituents(securitiesOf(index.latest.positions), stages, { pricesOn: date, sharesOn: date }),
  );
  const capOf = (symbol: string): string | null => {
    if (!target.ok) return null;
    const stage = target.value.weighting.stages.findLast(({ exempt }) => !exempt.includes(symbol));
    return stage?.cap ?? stages[0]?.largestHeldAt?.weight ?? null;
  };
  return constituents.map((constituent) => {
    const { standing, screens, leaving } = defined(
      members.find(({ id }) => id === constituent.id),
      "a constituent's status",
    );
    const security = index.market.byId(constituent.id);
    const marketCap = security.marketCapOn(date)?.toString() ?? null;
    return {
      ...constituent,
      standing,
      screens,
      leaving,
      sector: security.attributesOn(date).sector,
      marketCap,
      cap: capOf(constituent.symbol),
    };
  });
}

async function levelsOf({ record }: LoadedIndex): Promise<LevelPoint[]> {
  return (await levelsThrough(record.symbol, record.closedThrough)).map(({ carried, ...level }) => ({
    ...level,
    stale: carried.map(({ symbol }) => symbol).sort(),
  }));
}

async function ledgerOf(indexSymbol: string): Promise<LedgerRow[]> {
  const lines = await findLedgerLines({ indexSymbol });
  return lines.reverse().map(({ indexSymbol, cause, securityId, ...line }) => ({
    ...line,
    levelBefore: new Decimal(line.valueBefore).div(line.divisorBefore).toString(),
    levelAfter: new Decimal(line.valueAfter).div(line.divisorAfter).toString(),
  }));
}

/** The part that is the same for everyone until the next close. */
export async function overviewFigures(
  index: LoadedIndex,
): Promise<Pick<IndexOverview, "levels" | "marketValue" | "members" | "ledger">> {
  const { symbol, version } = index.record;
  return {
    ...(await cached(`history ${symbol}`, { version }, async () => ({
      levels: await levelsOf(index),
      ledger: await ledgerOf(symbol),
    }))),
    ...(await stored(`overview ${symbol}`, versionsOf(index), async () => ({
      marketValue: marketValue(index.latest.positions).toString(),
      members: constituentRows(index, await latestCheck(index)),
    }))),
  };
}

export async function getIndexOverview(actor: Actor, symbol: string): Promise<IndexOverview> {
  authorise(actor, "read");
  const index = await loadIndex(symbol);
  const { record, market, latest } = index;
  const check = await latestCheck(index);
  const { selection } = basisOn(index, latest.date).edition;
  const reviews = reviewsFor(actor, await owedReviews(index));
  const pending = await listProposals(actor, { indexSymbol: record.symbol, states: OPEN });
  await recordAccess(actor, pending, "viewed", "Its title, on the index’s page");
  return {
    index: index.heading,
    description: index.rules.rulebook.description,
    ...(await overviewFigures(index)),
    seats: selection ? placesToFill(selection) : null,
    checks: check.checks,
    warnings: check.warnings,
    close: await closeDetail(record.symbol, latest.date),
    stop: storedStop(record),
    publication: await publicationOf(record.symbol),
    correction: (await outstandingCorrections()).get(record.symbol) ?? null,
    reviews: reviews.slice(0, 3),
    pending,
    outlook: {
      nextDay: market.calendar.shift(latest.date, 1),
      lastPriced: market.lastDate,
      review: firstUnannounced(reviews),
      unannounced: pending.filter(({ kind, state }) => !reweights({ kind }) && state !== "announced"),
      canGoLive: (await obstacleToGoingLive(index)) === null,
    },
  };
}
