import { counted, formatDay, listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { familyReviewName } from "@/lib/records/family-announcement";
import { goesWithFamily, type IndexStatus } from "@/lib/server/committee/attention/index-status";
import { familyIndices } from "@/lib/server/decisions/families/family-indices";
import { address } from "@/lib/views/addresses";
import { inBatch, type FamilyIndex } from "@/lib/views/decisions/family";
import type { Task } from "@/lib/views/desk/today";
import { can, type Actor } from "@/lib/workflow/roles";

type Step = Pick<Task, "mine" | "tag" | "action"> & { rows: FamilyIndex[]; words: string };

/** Each thing that some of the indices wait for. */
function stepsOf(actor: Actor, all: FamilyIndex[]): Step[] {
  const rows = all.filter(({ proposal }) => !proposal?.heldBack || proposal.state === "rejected");
  const awaiting = inBatch(rows, "in-review");
  const stuck = awaiting.filter(({ proposal }) => proposal.tally?.decision === "too-few");
  const open = awaiting.filter((row) => !stuck.includes(row));
  const yours = open.filter(({ proposal }) => proposal.mayVote && !proposal.yourVote);
  const analyst = can(actor, "propose");
  const step = (tag: string, action: string, mine: boolean, words: string, those: FamilyIndex[]): Step[] =>
    those.length > 0 ? [{ tag, action, mine, words, rows: those }] : [];
  const others = open.filter((row) => !yours.includes(row));
  const failed = rows.filter(({ failure }) => failure);
  const outOfDate = rows.filter((row) => !row.failure && row.proposal?.outOfDate);
  const unprepared = rows.filter((row) => !row.failure && !row.proposal);
  const rejected = rows.filter(({ proposal }) => proposal?.state === "rejected");
  return [
    ...step("Your vote", "Vote", true, "for your vote", yours),
    ...step("To publish", "Publish", can(actor, "publish"), "to publish", inBatch(rows, "approved")),
    ...step("Awaiting votes", "Open", false, "awaiting votes", others),
    ...step("No quorum", "Open", can(actor, "administer"), "with too few to vote", stuck),
    ...step("Failed", "Open", analyst, "that failed", failed),
    ...step("Out of date", "Recalculate", analyst, "out of date", outOfDate),
    ...step("To prepare", "Prepare", analyst, "to prepare", unprepared),
    ...step("Draft", "Open", analyst, "in draft", inBatch(rows, "draft")),
    ...step("Rejected", "Open", analyst, "rejected", rejected),
  ];
}

/** The reconstitutions that an index could prepare now, or has under way with its family. */
function reviewsInHand(status: IndexStatus): { month: string; due: string; overdue: boolean }[] {
  const { closedThrough, today } = status.index.heading;
  return [
    ...status.reviews
      .filter(({ proposal, weighting }) => !proposal && weighting <= closedThrough)
      .map(({ month, announcement }) => ({ month, due: announcement })),
    ...status.proposals
      .filter((proposal) => proposal.state !== "announced" && goesWithFamily(status, proposal))
      .flatMap(({ month, noticeDue }) => (month ? [{ month, due: noticeDue }] : [])),
  ].map((review) => ({ ...review, overdue: review.due < today }));
}

/** A family's reconstitution is one task, tagged with the step that is the reader's own. */
export async function familyTasks(actor: Actor, family: string, statuses: IndexStatus[]): Promise<Task[]> {
  const indices = statuses.map(({ index }) => index);
  const tasks: Task[] = [];
  for (const [month, reviews] of groupBy(statuses.flatMap(reviewsInHand), (review) => review.month)) {
    const steps = stepsOf(actor, await familyIndices(actor, indices, month));
    const step = steps.find(({ mine }) => mine) ?? steps[0];
    const review = reviews.find(({ overdue }) => overdue) ?? reviews[0];
    if (!step || !review) continue;
    const counts = steps.map(({ rows, words }) => `${counted(rows.length, "index", "indices")} ${words}`);
    tasks.push({
      key: `${family} ${month}`,
      mine: step.mine,
      tone: review.overdue ? "breach" : "accent",
      tag: step.tag,
      title: familyReviewName(family, month),
      detail: `${listed(counts)}. Announcement ${review.overdue ? "was " : ""}due ${formatDay(review.due)}.`,
      href: address.family(family, month),
      action: step.action,
    });
  }
  return tasks;
}
