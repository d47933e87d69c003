import type { TodayItem, TodayView } from "@/lib/views/desk/today";
import type { OwedReview } from "@/lib/views/record/index-overview";
import { can, type Actor } from "@/lib/workflow/roles";

/**
 * The pages whose tasks and dates say nothing of a proposal. Any other is left out, so that a new kind of task is
 * confidential until it is named here.
 */
const HARMLESS = /^\/(data|closes|settings|securities|intraday|indices\/\w+\/(close|checks|history|intraday))([/?#]|$)/;

/** Only an administrator can fix this, so they hear of it, with no word of the index or the change. */
const NO_QUORUM: TodayItem = {
  key: "no quorum",
  tone: "near",
  tag: "No quorum",
  title: "Too few committee members may vote",
  detail: "Ask the committee whether it needs another member, or a lower quorum.",
  href: "/settings",
  action: "Open",
};

/** The schedule is public. Whether a scheduled change has been prepared, and how far it has come, is not. */
export function reviewsFor(actor: Actor, reviews: OwedReview[]): OwedReview[] {
  if (can(actor, "read-pending")) return reviews;
  return reviews.map((review) => (review.proposal?.reference ? review : { ...review, proposal: null }));
}

/** A task that goes away when somebody proposes its remedy would tell of the proposal too, so those are left out. */
export function todayFor(actor: Actor, today: TodayView): TodayView {
  if (can(actor, "read-pending")) return today;
  const harmless = ({ href }: { href: string }): boolean => HARMLESS.test(href);
  return {
    ...today,
    mine: [...(today.mine.some(({ tag }) => tag === NO_QUORUM.tag) ? [NO_QUORUM] : []), ...today.mine.filter(harmless)],
    others: today.others.filter(harmless),
    dates: today.dates.filter(({ routine, href }) => routine || href.startsWith("/calendar")),
  };
}
