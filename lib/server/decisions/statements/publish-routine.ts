import { z } from "zod";
import { counted } from "@/lib/core/format";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { validate } from "@/lib/server/platform/validate";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { publishStatement, statementReadSchema } from "./publish-statement";

const schema = z.array(statementReadSchema).min(1, "Tick the announcements to publish.").max(500);

/** Releases several routine announcements separately, and gives their references. One split can touch many. */
export async function publishRoutine(actor: Actor, input: z.input<typeof schema>): Promise<string[]> {
  const reads = validate(schema, input);
  authorise(actor, "publish");
  const references: string[] = [];
  for (const read of reads) {
    try {
      references.push(await publishStatement(actor, read));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const done = references.length === 0 ? "Nothing" : counted(references.length, "announcement");
      throw new Refusal(error.view.code, `${done} went out, and then ${read.indexSymbol} stopped it. ${error.message}`);
    }
  }
  return references;
}
