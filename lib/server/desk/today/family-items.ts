import { formatDay } from "@/lib/core/format-date";
import { counted, listed } from "@/lib/core/format-text";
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
  const inReview = inBatch(rows, "in-review");
  const stuck = inReview.filter(({ proposal }) => proposal.tally?.decision === "too-few");
  const open = inReview.filter((row) => !stuck.includes(row));
  const yours = open.filter(({ proposal }) => proposal.mayVote && !proposal.yourVote);
  const analyst = can(actor, "propose");
  const step = (tag: string, action: string, mine: boolean, words: string, those: FamilyIndex[]): Step[] =>
    those.length > 0 ? [{ tag, action, mine, words, rows: those }] : [];
  return [
    ...step("Your vote", "Vote", true, "for your vote", yours),
    ...step("To publish", "Publish", can(actor, "publish"), "to publish", inBatch(rows, "approved")),
    ...step(
      "In review",
      "Open",
      false,
      "in review",
      open.filter((row) => !yours.includes(row)),
    ),
    ...step("No quorum", "Open", can(actor, "administer"), "with too few to vote", stuck),
    ...step(
      "Failed",
      "Open",
      analyst,
      "that failed",
      rows.filter(({ failure }) => failure),
    ),
    ...step(
      "Out of date",
      "Recalculate",
      analyst,
      "out of date",
      rows.filter((row) => !row.failure && row.proposal?.outOfDate),
    ),
    ...step(
      "To prepare",
      "Prepare",
      analyst,
      "to prepare",
      rows.filter((row) => !row.failure && !row.proposal),
    ),
    ...step("Draft", "Open", analyst, "in draft", inBatch(rows, "draft")),
    ...step(
      "Rejected",
      "Open",
      analyst,
      "rejected",
      rows.filter(({ proposal }) => proposal?.state === "rejected"),
    ),
  ];
}

/** The reviews that an index could prepare now, or has under way with its family. */
function reviewsInHand(standing: IndexStatus): { month: string; due: string; overdue: boolean }[] {
  const { closedThrough, today } = standing.index.heading;
  return [
    ...standing.reviews
      .filter(({ proposal, weighting }) => !proposal && weighting <= closedThrough)
      .map(({ month, announcement }) => ({ month, due: announcement })),
    ...standing.proposals
      .filter((proposal) => proposal.state !== "announced" && goesWithFamily(standing, proposal))
      .flatMap(({ month, noticeDue }) => (month ? [{ month, due: noticeDue }] : [])),
  ].map((review) => ({ ...review, overdue: review.due < today }));
}

/** A family's review is one task, tagged with the step that is the reader's own. */
export async function familyTasks(actor: Actor, family: string, standings: IndexStatus[]): Promise<Task[]> {
  const indices = standings.map(({ index }) => index);
  const tasks: Task[] = [];
  for (const [month, reviews] of groupBy(standings.flatMap(reviewsInHand), (review) => review.month)) {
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
      detail: `${listed(counts)}. Notice ${review.overdue ? "was " : ""}due ${formatDay(review.due)}.`,
      href: address.family(family, month),
      action: step.action,
    });
  }
  return tasks;
}
