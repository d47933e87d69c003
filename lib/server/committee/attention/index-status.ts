import { counted, formatDay, listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { IndexCheck } from "@/lib/engine/checks/check-index";
import { latestCheck } from "@/lib/server/record/indices/latest-check";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { allOwedReviews } from "@/lib/server/record/indices/owed-reviews";
import type { ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import type { OwedReview } from "@/lib/views/record/index-overview";
import type { Finding } from "./group-findings";
import { checkItems } from "./index-items";

const TOPICS = {
  Lagging: "The close is behind",
  Prices: "Prices are missing",
  Blanks: "Retention screens lack data",
};

/** What is late, missing or blank in the data behind an index. */
function dataItems(index: LoadedIndex, { warnings, members }: IndexCheck): Finding[] {
  const { symbol, rehearsal, closedThrough, today } = index.heading;
  const { calendar } = index.market;
  const items: Finding[] = [];
  const add = (tag: keyof typeof TOPICS, title: string, detail: string, more: Partial<Finding> = {}): void => {
    const href = address.index(symbol);
    items.push({
      key: `${symbol} ${detail}`,
      symbol,
      topic: TOPICS[tag],
      tone: "near",
      tag,
      title,
      detail,
      href,
      action: "Open",
      ...more,
    });
  };

  const behind = rehearsal ? 0 : calendar.between(closedThrough, calendar.shift(today, -1)).length - 1;
  if (behind > 0) {
    const detail = `It is closed through ${formatDay(closedThrough)}. Import the prices, then close it.`;
    add("Lagging", `${symbol} is ${counted(behind, "close")} behind`, detail);
  }
  for (const warning of warnings)
    add(
      "Prices",
      `${warning.startsWith("The price of") ? "Carried prices in" : "Days without prices behind"} ${symbol}`,
      warning,
      { href: "/data" },
    );
  const blanks = members.filter(({ standing }) => standing === "unknown").map((member) => member.symbol);
  if (blanks.length > 0)
    add("Blanks", `Retention screens of ${symbol} lack data`, `They are unknown for ${listed(blanks)}.`);
  return items;
}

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

export async function statusesOf(indices: LoadedIndex[], open: ProposalRow[]): Promise<IndexStatus[]> {
  const families = groupBy(indices, ({ rules }) => rules.rulebook.family);
  const reviews = await allOwedReviews();
  const statuses: IndexStatus[] = [];
  for (const index of indices) {
    const { symbol, family } = index.rules.rulebook;
    const proposals = open.filter(({ indexSymbol }) => indexSymbol === symbol);
    const check = await latestCheck(index);
    statuses.push({
      index,
      family: family && families.get(family)?.length !== 1 ? family : null,
      proposals,
      check,
      tests: checkItems(index, check),
      data: dataItems(index, check),
      reviews: reviews.get(symbol) ?? [],
    });
  }
  return statuses;
}

export function goesWithFamily({ family }: IndexStatus, { month, heldBack, amendsId }: ProposalRow): boolean {
  return family !== null && month !== null && !heldBack && !amendsId;
}
