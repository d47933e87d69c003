import { z } from "zod";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { changeWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { authorise, type Actor } from "@/lib/workflow/roles";

const WHOLE = "Enter a whole number from 1 to 50.";
const schema = z.object({ quorum: z.int(WHOLE).min(1, WHOLE).max(50, WHOLE) });

export async function setQuorum(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { quorum } = validate(schema, input);
  authorise(actor, "administer");
  await write(async (transaction) => {
    await changeWorkspace(transaction, { quorum });
    await appendEvent(transaction, actor, { type: "workspace.quorum-set", quorum });
  });
  await recountOpenProposals(actor);
}
