import { Decimal } from "@/lib/core/decimal";
import { defined } from "@/lib/core/invariant";
import { runChecks } from "@/lib/engine/checks/run-checks";
import { weigh } from "@/lib/engine/composition/weigh";
import { upkeepOf, type IndexListing } from "@/lib/views/index-overview";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { reviewsFor } from "../confidential/hide-pending";
import { database } from "../database/client";
import { listRulebooks } from "../rulebooks/find-rulebook";
import { basisOn, launchedSymbols, loadIndex } from "./load-index";
import { owedReviews } from "./owed-reviews";
import { seatsToFill } from "@/lib/engine/review/selection-findings";

async function standingOf(actor: Actor, symbol: string): Promise<IndexListing["launched"]> {
  const index = await loadIndex(symbol);
  const { date, positions, baselineCount } = index.latest;
  const [last, before] = await database().dailyClose.findMany({
    where: { indexSymbol: symbol },
    orderBy: { date: "desc" },
    take: 2,
  });
  const level = defined(last, "a launched index's close").price;
  const basis = basisOn(index, date);
  const checks = runChecks(basis.edition.tests, basis, weigh(positions, date), baselineCount);
  return {
    index: index.heading,
    level,
    dayChange: before ? new Decimal(level).div(before.price).minus(1).toString() : null,
    breaches: checks.filter(({ status, binding }) => status === "breach" && binding !== false).length,
    members: positions.length,
    seats: basis.edition.selection ? seatsToFill(basis.edition.selection) : null,
    nextReview: reviewsFor(actor, await owedReviews(index))[0] ?? null,
  };
}

export async function listIndices(actor: Actor): Promise<IndexListing[]> {
  authorise(actor, "read");
  const launched = await launchedSymbols();
  return Promise.all(
    (await listRulebooks()).map(async ({ rulebook: { symbol, name, description, family, editions } }) => ({
      family: family ?? null,
      upkeep: upkeepOf(defined(editions[0], "an edition")),
      symbol,
      name,
      description,
      launched: launched.includes(symbol) ? await standingOf(actor, symbol) : null,
    })),
  );
}
