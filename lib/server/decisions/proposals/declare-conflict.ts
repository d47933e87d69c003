import { z } from "zod";
import { requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { retrying, write, type Change } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { storeDeclaration } from "@/lib/server/record/proposals/deliberation";
import { eventSubject } from "@/lib/server/record/proposals/proposal-records";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { planStep, readProposalSchema, type Calculate } from "./act-on-proposal";
import { decide, readBallot } from "./ballot";
import { requireVoter } from "./cast-vote";
import { findDifferences } from "./out-of-date";

const schema = z.object({
  proposals: z.array(readProposalSchema).min(1, "Tick the indices that the conflict touches.").max(1000),
  text: requiredProse("Say what the conflict is, for the record."),
  /** Otherwise the interest is only put on record, and the member still votes. */
  recuse: z.boolean(),
});

function declaring(actor: Actor, text: string, recused: boolean): Calculate<void> {
  return async (proposal, index) => {
    const outOfDate = (await findDifferences(index, proposal)).length > 0;
    return async (transaction) => {
      const userId = requireVoter(actor, await readBallot(transaction, proposal));
      await storeDeclaration(transaction, { proposalId: proposal.id, userId, text, recused });
      await appendEvent(transaction, actor, {
        type: "proposal.conflict-declared",
        ...eventSubject(proposal),
        text,
        recused,
      });
      // With one fewer entitled, the votes already cast may be enough.
      await decide(transaction, actor, proposal, outOfDate);
    };
  };
}

/** One declaration on one proposal or on several, all or none. A recusal is for good, whatever is edited later. */
export async function declareConflict(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { proposals, text, recuse } = validate(schema, input);
  authorise(actor, "vote");
  const distinct = new Map(proposals.map((read) => [read.proposalId, read]));
  await retrying(async () => {
    const changes: Change<void>[] = [];
    for (const read of distinct.values()) changes.push(await planStep(read, "vote", declaring(actor, text, recuse)));
    await write(async (transaction) => {
      for (const change of changes) await change(transaction);
    });
  });
}
