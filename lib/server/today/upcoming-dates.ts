import { formatMonth } from "@/lib/core/format-date";
import { addDays } from "@/lib/core/market-date";
import { describeAction } from "@/lib/engine/levels/describe-action";
import { address } from "@/lib/views/addresses";
import type { OwedReview } from "@/lib/views/index-overview";
import type { UpcomingDate } from "@/lib/views/today";
import { OPEN } from "@/lib/workflow/proposal-states";
import { database } from "../database/client";
import type { LoadedIndex } from "../indices/load-index";

const ACTIONS_WITHIN_DAYS = 45;

/** The next review's dates, those of open proposals, and members' corporate actions other than ordinary dividends. */
export async function upcomingDates({ heading, latest }: LoadedIndex, [review]: OwedReview[]): Promise<UpcomingDate[]> {
  const { symbol, today, closedThrough } = heading;
  const dated = (date: string, what: string, href = address.index(symbol)): UpcomingDate => ({
    date,
    what,
    href,
    overdue: date < today,
  });
  const proposals = await database().proposal.findMany({ where: { indexSymbol: symbol, state: { in: OPEN } } });
  const ofProposals = proposals.flatMap(({ id, title, state, noticeDue, effective }) => [
    ...(state === "announced" ? [] : [dated(noticeDue, `Notice due: ${title}`, address.proposal(id))]),
    dated(effective, `In effect${state === "announced" ? "" : ", if announced"}: ${title}`, address.proposal(id)),
  ]);
  const name = review && `${formatMonth(review.month)} rebalance of ${symbol}`;
  const ofReview =
    review && !review.proposal
      ? [
          ...(review.weighting > closedThrough ? [dated(review.weighting, `Weights set: ${name}`)] : []),
          dated(review.announcement, `Notice due: ${name}`),
          dated(review.effective, `In effect: ${name}`),
        ]
      : [];
  const ofActions = latest.positions
    .flatMap(({ security }) => security.actions)
    .filter(
      ({ action, exDate }) =>
        action !== "dividend" && exDate > closedThrough && exDate <= addDays(today, ACTIONS_WITHIN_DAYS),
    )
    .map((action) => dated(action.exDate, describeAction(action)));
  return [...ofProposals, ...ofReview, ...ofActions];
}
