import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { ChangedMeanwhile, retrying, write, type Transaction } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { latestDataVersion } from "../versions/stored-files";
import { batchInForce, obstacleTo } from "./batch-obstacles";

const schema = z.object({
  dataVersion: z.int().positive(),
  reason: requiredProse("Say why it is withdrawn, for the audit trail."),
});

export type Withdrawal = z.input<typeof schema>;

/** Changes with any launch, close or change of members. */
async function stateOfIndices(reader: Transaction): Promise<string> {
  const select = { symbol: true, version: true };
  return JSON.stringify(await reader.launchedIndex.findMany({ select, orderBy: { symbol: "asc" } }));
}

/** Makes a new version of the data without a batch's files, and gives its number. Earlier versions keep them. */
export async function withdrawBatch(actor: Actor, input: Withdrawal): Promise<number> {
  const { dataVersion: withdraws, reason } = validate(schema, input);
  authorise(actor, "import");
  return retrying(async () => {
    const [latest, indices] = [await latestDataVersion(), await stateOfIndices(database())];
    const files = await batchInForce(withdraws, latest);
    const obstacle = await obstacleTo(withdraws, latest);
    if (obstacle) throw new Refusal("conflict", obstacle);
    return write(async (transaction) => {
      const same = (await latestDataVersion(transaction)) === latest && (await stateOfIndices(transaction)) === indices;
      if (!same) throw new ChangedMeanwhile();
      const dataVersion = latest + 1;
      await transaction.importBatch.create({
        data: { id: dataVersion, importedBy: actor.name, importedAt: new Date().toISOString(), withdraws, reason },
      });
      const fileNames = [...new Set(files.map(({ name }) => name))];
      await appendEvent(transaction, actor, { type: "data.withdrawn", dataVersion, withdraws, fileNames, reason });
      return dataVersion;
    });
  });
}
