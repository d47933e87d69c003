import { z } from "zod";
import { earlier, later, type MarketDate, type Month } from "@/lib/core/market-date";
import { attempt, Refusal } from "@/lib/core/problems";
import type { Basis } from "@/lib/engine/basis";
import { editionAsOf, editionOfReview, reviewsAfter } from "@/lib/engine/calendar/schedule";
import { previewDates, scheduledDates, type RebalanceDates } from "@/lib/engine/changes/rebalance";
import type { IndexOnDate } from "@/lib/engine/checks/check-index";
import { securitiesOf } from "@/lib/engine/composition/positions";
import type { Market } from "@/lib/engine/market/market";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { dailyChanges } from "@/lib/engine/selection/daily-changes";
import { blanksOf, type Blanks } from "@/lib/engine/selection/explain-selection";
import { findUniverse } from "@/lib/engine/selection/universe";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { assumptionsField, dateField, idField, monthField } from "@/lib/records/input-fields";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { cached } from "@/lib/server/platform/cache";
import { stored } from "@/lib/server/platform/results/stored-results";
import { validate } from "@/lib/server/platform/validate";
import { indexOn, isLaunched, loadIndex, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { owedReviews } from "@/lib/server/record/indices/owed-reviews";
import type { ReviewQuery, ReviewResult, ReviewView } from "@/lib/views/calculation/review";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { compareReview } from "./compare-review";

const schema = z.object({
  indexSymbol: idField,
  month: monthField.nullable(),
  date: dateField.nullable(),
  assumptions: assumptionsField,
});

/** The constituents at the close nearest to a day: a preview may look before the launch, or past the latest close. */
export async function constituentsNear(loaded: LoadedIndex, date: MarketDate): Promise<IndexOnDate> {
  const { launchedOn, closedThrough } = loaded.record;
  return indexOn(loaded, later(launchedOn, earlier(loaded.market.calendar.onOrBefore(date), closedThrough)));
}

export function reviewResult(basis: Basis, base: IndexOnDate | null, dates: RebalanceDates): ReviewResult {
  const { selection, schedule } = basis.edition;
  if (!selection && !base)
    throw new Refusal(
      "bad-input",
      "This index never selects its own constituents, so it has none to weight. Launch it from holdings first.",
    );
  const result = compareReview(basis, base, dates);
  const isDaily = selection && !schedule && base?.date === dates.weighting;
  return {
    ...result,
    hasMembers: base !== null,
    dailyChanges: isDaily ? dailyChanges(basis, selection, base.positions, base.date).rows : null,
  };
}

function blanksInUniverse(basis: Basis, base: IndexOnDate | null, { reference, weighting }: RebalanceDates): Blanks[] {
  const { selection } = basis.edition;
  if (!selection) return [];
  const members = new Set(securitiesOf(base?.positions ?? []));
  const found = attempt(() => findUniverse(basis, { selection, members, included: [], reference, weighting }));
  return found.ok ? found.value.universe.sieves.flatMap((sieve) => blanksOf(reference, sieve)) : [];
}

function monthsCovered({ calendar, firstDate, lastDate }: Market, rulebook: Rulebook): Month[] {
  if (!firstDate || !lastDate) return [];
  const covered = reviewsAfter(calendar, rulebook, firstDate, lastDate).filter(
    ({ reference, weighting }) => reference >= firstDate && weighting <= lastDate,
  );
  return covered.map(({ month }) => month).reverse();
}

/** Any index's scheduled change, launched or not, for a scheduled month or as of any day. Nothing is saved. */
export async function previewReview(actor: Actor, input: ReviewQuery): Promise<ReviewView> {
  const query = validate(schema, input);
  authorise(actor, "read");
  const { rulebook, hash } = await findRulebook(query.indexSymbol);
  const loaded = (await isLaunched(rulebook.symbol)) ? await loadIndex(rulebook.symbol) : null;
  const { market, dataVersion } = loaded ?? (await loadMarket());
  const isPlain = !query.month && !query.date && query.assumptions.length === 0;
  const versions = { ...(loaded && versionsOf(loaded)), dataVersion, rules: hash, query };
  const calculate = (): ReturnType<typeof calculateView> => calculateView(market, rulebook, loaded, query);
  const view = await (isPlain
    ? stored(`review ${rulebook.symbol}`, versions, calculate)
    : cached(`what if ${rulebook.symbol}`, versions, calculate));
  return { ...view, next: (loaded && (await owedReviews(loaded))[0]) ?? null };
}

async function calculateView(
  market: Market,
  rulebook: Rulebook,
  loaded: LoadedIndex | null,
  query: ReviewQuery,
): Promise<Omit<ReviewView, "next">> {
  const { symbol, name } = rulebook;
  const day = query.date ?? loaded?.latest.date ?? market.lastDate;
  if (!day) throw new Refusal("missing-data", "There are no prices yet. Import them on the Data screen.");

  const edition = query.month ? editionOfReview(rulebook, query.month) : editionAsOf(market.calendar, rulebook, day);
  const basis = { market, edition, assumptions: readAssumptions(query.assumptions) };
  const dates = query.month ? scheduledDates(basis, query.month) : previewDates(basis, day);
  const base = loaded && (await constituentsNear(loaded, dates.weighting));
  const result = attempt(() => reviewResult(basis, base, dates));
  return {
    symbol,
    name,
    reference: dates.reference,
    blanks: result.ok ? (result.value.selection?.blanks ?? []) : blanksInUniverse(basis, base, dates),
    index: loaded?.heading ?? null,
    date: dates.weighting,
    months: monthsCovered(market, rulebook),
    result,
  };
}
