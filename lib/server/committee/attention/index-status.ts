import { groupBy } from "@/lib/core/order";
import type { IndexCheck } from "@/lib/engine/checks/check-index";
import { cached } from "@/lib/server/platform/cache";
import { latestCheck } from "@/lib/server/record/indices/latest-check";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { allOwedReviews } from "@/lib/server/record/indices/owed-reviews";
import type { ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import type { OwedReview } from "@/lib/views/record/index-overview";
import { dataItems } from "./data-items";
import type { Finding } from "./group-findings";
import { checkItems } from "./index-items";

/** What Today knows of one index, whoever is asking. */
export interface IndexStatus {
  index: LoadedIndex;
  /** Null unless another index of its family is launched too. */
  family: string | null;
  check: IndexCheck;
  tests: Finding[];
  data: Finding[];
  reviews: OwedReview[];
  /** Those that are open. */
  proposals: ProposalRow[];
}

async function findingsOf(index: LoadedIndex): Promise<Pick<IndexStatus, "check" | "tests" | "data">> {
  const check = await latestCheck(index);
  return { check, tests: checkItems(index, check), data: dataItems(index, check) };
}

export async function statusesOf(indices: LoadedIndex[], open: ProposalRow[]): Promise<IndexStatus[]> {
  const families = groupBy(indices, ({ rules }) => rules.rulebook.family);
  const reviews = await allOwedReviews();
  const statuses: IndexStatus[] = [];
  for (const index of indices) {
    const { symbol, family } = index.rules.rulebook;
    const proposals = open.filter(({ indexSymbol }) => indexSymbol === symbol);
    statuses.push({
      index,
      family: family && families.get(family)?.length !== 1 ? family : null,
      proposals,
      ...(await cached(`findings ${symbol}`, versionsOf(index), () => findingsOf(index))),
      reviews: reviews.get(symbol) ?? [],
    });
  }
  return statuses;
}

export function goesWithFamily({ family }: IndexStatus, { month, heldBack, amendsId }: ProposalRow): boolean {
  return family !== null && month !== null && !heldBack && !amendsId;
}
