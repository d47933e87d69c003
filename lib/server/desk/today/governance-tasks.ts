import { formatDay } from "@/lib/core/format";
import { consultationLinks } from "@/lib/server/decisions/consultations/consultation-records";
import { votingHold } from "@/lib/server/decisions/proposals/ballot";
import { methodologySubjects } from "@/lib/server/publishing/methodology/methodology-reviews";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findProposals, type ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import { ruleAddress } from "@/lib/views/decisions/rule-addresses";
import type { Task } from "@/lib/views/desk/today";
import type { MethodologySubject } from "@/lib/views/publishing/methodology";
import { ABANDONED } from "@/lib/workflow/consultation";
import { can, type Actor } from "@/lib/workflow/roles";

function reviewTask(actor: Actor, { subject, name, dueOn, standing, last }: MethodologySubject): Task {
  const isOverdue = standing === "overdue";
  return {
    key: `methodology ${subject}`,
    mine: can(actor, "review-methodology"),
    tone: isOverdue ? "breach" : "accent",
    tag: isOverdue ? "Overdue" : "To review",
    title: `The annual methodology review of ${name}`,
    detail: `${isOverdue ? "Was due" : "Due"} ${formatDay(dueOn)}, a year after ${last ? "the last one" : "the launch"}.`,
    href: ruleAddress.governance,
    action: "Review",
  };
}

/** The public was asked, and has not been told that the change is off. */
async function outcomeTasks(actor: Actor): Promise<Task[]> {
  const untold = await consultationLinks({ withoutOutcome: true });
  const abandoned = await findProposals({ id: untold.map(({ proposalId }) => proposalId), state: ABANDONED });
  return abandoned.map(({ id, title, state }) => ({
    key: `consultation ${id}`,
    mine: can(actor, "consult"),
    tone: "near",
    tag: "To publish",
    title: `The outcome of consultation ${untold.find(({ proposalId }) => proposalId === id)?.reference}`,
    detail: `“${title}” is ${state}, and the public has not been told.`,
    href: address.proposal(id),
    action: "Publish",
  }));
}

export async function governanceTasks(actor: Actor, indices: LoadedIndex[]): Promise<Task[]> {
  const due = (await methodologySubjects(indices)).filter(({ standing }) => standing !== "current");
  return [
    ...(can(actor, "read-pending") ? await outcomeTasks(actor) : []),
    ...due.map((subject) => reviewTask(actor, subject)),
  ];
}

/** The next step of a proposal awaiting votes that waits for its consultation, or null. */
export async function consultationStep(
  actor: Actor,
  index: LoadedIndex,
  proposal: ProposalRow,
): Promise<Pick<Task, "mine" | "tone" | "tag" | "detail" | "action"> | null> {
  const hold = await votingHold(index, proposal);
  if (!hold) return null;
  const { unopened, message: detail } = hold;
  if (unopened) return { mine: can(actor, "consult"), tone: "accent", tag: "To consult", detail, action: "Open" };
  return { mine: false, tone: "plain", tag: "Consulting", detail, action: "Open" };
}
