import { z } from "zod";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { write } from "../database/write";
import { recountOpenProposals } from "../proposals/recount-open-proposals";
import { validate } from "../validate";

const WHOLE = "Enter a whole number from 1 to 50.";
const schema = z.object({ quorum: z.int(WHOLE).min(1, WHOLE).max(50, WHOLE) });

export async function setQuorum(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { quorum } = validate(schema, input);
  authorise(actor, "administer");
  await write(async (transaction) => {
    await transaction.workspace.updateMany({ data: { quorum } });
    await appendEvent(transaction, actor, { type: "workspace.quorum-set", quorum });
  });
  await recountOpenProposals(actor);
}
