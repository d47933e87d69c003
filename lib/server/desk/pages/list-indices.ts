import { Decimal } from "@/lib/core/decimal";
import { defined } from "@/lib/core/problems";
import { placesToFill } from "@/lib/engine/selection/selection-findings";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { stored } from "@/lib/server/platform/results/stored-results";
import { reviewsFor } from "@/lib/server/record/confidentiality/hide-pending";
import { findCloses } from "@/lib/server/record/indices/find-closes";
import { latestCheck } from "@/lib/server/record/indices/latest-check";
import { basisOn, loadLaunched, versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { allOwedReviews } from "@/lib/server/record/indices/owed-reviews";
import { upkeepOf, type IndexListing } from "@/lib/views/record/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";

type Launched = NonNullable<IndexListing["launched"]>;

async function figuresOf(index: LoadedIndex): Promise<Omit<Launched, "nextReview">> {
  const [last, before] = await findCloses({ indexSymbol: index.record.symbol, latest: 2 }, ["price"]);
  const level = defined(last, "a launched index's close").price;
  const { selection } = basisOn(index, index.latest.date).edition;
  const { checks } = await latestCheck(index);
  return {
    index: index.heading,
    level,
    dayChange: before ? new Decimal(level).div(before.price).minus(1).toString() : null,
    breaches: checks.filter(({ status, binding }) => status === "breach" && binding !== false).length,
    members: index.latest.positions.length,
    seats: selection ? placesToFill(selection) : null,
  };
}

export function listingFigures(index: LoadedIndex): ReturnType<typeof figuresOf> {
  return stored(`listing ${index.record.symbol}`, versionsOf(index), () => figuresOf(index));
}

export async function listIndices(actor: Actor): Promise<IndexListing[]> {
  authorise(actor, "read");
  const reviews = await allOwedReviews();
  const launched = new Map<string, Launched>();
  for (const index of await loadLaunched()) {
    const { symbol } = index.record;
    launched.set(symbol, {
      ...(await listingFigures(index)),
      nextReview: reviewsFor(actor, reviews.get(symbol) ?? [])[0] ?? null,
    });
  }
  return (await listRulebooks()).map(({ rulebook: { symbol, name, description, family, editions } }) => ({
    family: family ?? null,
    upkeep: upkeepOf(defined(editions[0], "an edition")),
    symbol,
    name,
    description,
    launched: launched.get(symbol) ?? null,
  }));
}
