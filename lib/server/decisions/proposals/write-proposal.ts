import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import type { AnyContent, MotionInput, MotionPreview } from "@/lib/records/motion";
import { ALL_KINDS, kindOf, PROPOSAL_KINDS, type ContentOf, type ProposalKind } from "@/lib/records/proposal-kinds";
import type { ProposalInput } from "@/lib/records/proposal-request";
import { retrying, write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { requireProposalBeforeCessation } from "@/lib/server/record/indices/find-cessation";
import { loadIndex, touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { moveProposal } from "@/lib/server/record/proposals/change-proposal";
import type { AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import type { ProposalPreview, ProposalView } from "@/lib/views/decisions/proposal";
import { requireStep } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import type { KindRules } from "../kinds/kind-rules";
import { rulesOf } from "../kinds/kinds";
import { actOnProposal, readProposalSchema, type ReadProposal } from "./act-on-proposal";
import { getProposal } from "./get-proposal";
import { saveRevision } from "./save-revision";

export type AnyInput = ProposalInput | MotionInput;
export type PreviewOf<Input> = Input extends MotionInput ? MotionPreview : ProposalPreview;

/** A change may give its `subject` alone, since its kind follows from what it adds and removes. */
const kindSchema = z.union([
  z.object({ kind: z.enum(ALL_KINDS) }).transform(({ kind }) => kind),
  z.object({ subject: z.literal("rebalance") }).transform(({ subject }) => subject),
  z.object({ subject: z.literal("members") }).transform(() => "replacement" as const),
]);

function readInput(input: AnyInput): { kind: ProposalKind; rules: KindRules; request: { indexSymbol: string } } {
  const kind = validate(kindSchema, input);
  const rules = rulesOf(kind);
  return { kind, rules, request: validate(rules.request, input) };
}

/** A what-if: everything that the proposal would hold, with nothing saved. */
export async function previewProposal<Input extends AnyInput>(
  actor: Actor,
  input: Input,
  ownId?: string,
): Promise<PreviewOf<Input>> {
  const { rules, request } = readInput(input);
  authorise(actor, "read-pending");
  return (await rules.calculate(await loadIndex(request.indexSymbol), request, { ownId })) as PreviewOf<Input>;
}

/** A proposal goes on record only with its public reason, and a judgment for anything that leaves the rulebook. */
function requireWording({ request, departures }: AnyContent): void {
  if (!request.reason)
    throw new Refusal("bad-input", "Give the reason that the announcement will state.", { field: "reason" });
  if (departures.length > 0 && !request.judgment) {
    const message = `${departures.join(" ")} Write your judgment, which every voter will see.`;
    throw new Refusal("judgment-needed", message, { field: "judgment" });
  }
}

/** Calculates a proposal at the latest close, puts it to the vote unless it is a draft, and gives its id. */
export async function createProposal(actor: Actor, input: AnyInput, { draft = false } = {}): Promise<string> {
  const { rules, request } = readInput(input);
  authorise(actor, "propose");
  return retrying(async () => {
    const index = await loadIndex(request.indexSymbol);
    requireProposalBeforeCessation(index.heading);
    const { content } = await rules.calculate(index, request, {});
    requireWording(content);
    return write(async (transaction) => {
      const id = await saveRevision(transaction, actor, index, content, { type: "proposal.created" });
      if (!draft) await moveProposal(transaction, actor, { id }, { type: "proposal.submitted" });
      return id;
    });
  });
}

/** A new revision voids the votes, and makes its editor an author. */
function revise(
  actor: Actor,
  read: ReadProposal,
  type: "proposal.edited" | "proposal.recalculated",
  calculate: (proposal: AnyProposal, index: LoadedIndex) => Promise<AnyContent>,
): Promise<void> {
  validate(readProposalSchema, read);
  authorise(actor, "propose");
  return actOnProposal(read, "edit", async (before, index) => {
    const content = await calculate(before, index);
    requireWording(content);
    return async (transaction) => {
      await saveRevision(transaction, actor, index, content, { type, of: before });
      await touchIndex(transaction, before.indexSymbol);
    };
  });
}

/** An edit can turn a proposal only into a kind that has the same form. */
function requireFormOf(kind: ProposalKind, proposal: { kind: ProposalKind; title: string }): void {
  if (kindOf(proposal).form === PROPOSAL_KINDS[kind].form) return;
  throw new Refusal("bad-input", `“${proposal.title}” is another kind of proposal. Edit it from its own page.`);
}

export async function editProposal(actor: Actor, read: ReadProposal, input: AnyInput): Promise<void> {
  const { kind, rules, request } = readInput(input);
  await revise(actor, read, "proposal.edited", async (proposal, index) => {
    requireFormOf(kind, proposal);
    return (await rules.calculate(index, request, { ownId: proposal.id, amendsId: proposal.amendsId })).content;
  });
}

export async function recalculateProposal(actor: Actor, read: ReadProposal): Promise<void> {
  await revise(actor, read, "proposal.recalculated", async (proposal, index) => {
    const { content } = proposal;
    const fresh = await rulesOf(proposal.kind).recalculate(index, proposal);
    // An old judgment cannot be taken to cover a departure that its writer never saw.
    const unjudged = fresh.departures.filter((departure) => !content.departures.includes(departure));
    if (unjudged.length === 0) return fresh;
    throw new Refusal(
      "judgment-needed",
      `${unjudged.join(" ")} Edit the proposal to choose again, or to write a judgment on this.`,
    );
  });
}

/** For a kind's form: the proposal that its address names, if any. */
export async function proposalToEdit<Kind extends ProposalKind>(
  actor: Actor,
  kind: Kind,
  id: string | undefined,
): Promise<ProposalView<ContentOf[Kind]> | undefined> {
  if (!id) return undefined;
  const proposal = await getProposal(actor, id);
  requireFormOf(kind, proposal);
  requireStep(proposal.state, "edit");
  return proposal as ProposalView<ContentOf[Kind]>;
}
