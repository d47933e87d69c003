import { counted, formatDay } from "@/lib/core/format";
import { readBallot } from "@/lib/server/decisions/proposals/ballot";
import { outOfDateNote } from "@/lib/server/decisions/proposals/digest";
import { database } from "@/lib/server/platform/database/client";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import type { Task } from "@/lib/views/desk/today";
import { can, type Actor } from "@/lib/workflow/roles";
import { mayVote, tally } from "@/lib/workflow/tally";
import { consultationStep } from "./governance-tasks";

async function nextStep(
  actor: Actor,
  index: LoadedIndex,
  proposal: ProposalRow,
): Promise<Pick<Task, "mine" | "tone" | "tag" | "detail" | "action">> {
  const overdue = proposal.noticeDue < index.heading.today;
  const due = `Announcement ${overdue ? "was " : ""}due ${formatDay(proposal.noticeDue)}.`;
  const tone = overdue ? "breach" : "accent";
  const outOfDate = await outOfDateNote(index, proposal);
  if (outOfDate)
    return { mine: can(actor, "propose"), tone: "near", tag: "Out of date", detail: outOfDate, action: "Recalculate" };
  if (proposal.state === "draft")
    return {
      mine: can(actor, "propose"),
      tone,
      tag: "Draft",
      detail: `Not yet put to the vote. ${due}`,
      action: "Finish",
    };
  if (proposal.state === "approved")
    return { mine: can(actor, "publish"), tone, tag: "To publish", detail: `Approved. ${due}`, action: "Publish" };
  const consulting = await consultationStep(actor, index, proposal);
  if (consulting) return consulting;
  const ballot = await readBallot(database(), proposal);
  const { approvals, needed, entitled, decision } = tally(ballot);
  if (decision === "too-few") {
    const detail = `${counted(entitled, "member")} may vote, and the quorum is ${ballot.quorum}.`;
    return { mine: can(actor, "administer"), tone: "near", tag: "No quorum", detail, action: "Open" };
  }
  const id = actor.id ?? "";
  const mine = mayVote(ballot, id) && !ballot.votes.has(id);
  return {
    mine,
    tone,
    tag: mine ? "Your vote" : "Awaiting votes",
    detail: `${counted(approvals, "approval")} so far; ${needed} needed. ${due}`,
    action: "Vote",
  };
}

export function proposalTasks(actor: Actor, index: LoadedIndex, proposals: ProposalRow[]): Promise<Task[]> {
  return Promise.all(
    proposals.map(async (proposal) => ({
      key: proposal.id,
      title: proposal.heldBack ? `${proposal.title}, held back` : proposal.title,
      href: address.proposal(proposal.id),
      ...(await nextStep(actor, index, proposal)),
    })),
  );
}
