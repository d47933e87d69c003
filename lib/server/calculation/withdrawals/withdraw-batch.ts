import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { requiredProse } from "@/lib/records/input-fields";
import { storeBatch } from "@/lib/server/market/versions/store-batch";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { ChangedMeanwhile, retrying, write, type Transaction } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { listIndexStates } from "@/lib/server/record/indices/index-rows";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { batchInForce, obstacleTo } from "./batch-obstacles";

const schema = z.object({
  dataVersion: z.int().positive(),
  reason: requiredProse("Say why it is withdrawn, for the audit trail."),
});

export type Withdrawal = z.input<typeof schema>;

/** Changes with any launch, close or change of constituents. */
async function stateOfIndices(reader: Transaction): Promise<string> {
  return JSON.stringify((await listIndexStates(reader)).map(({ symbol, version }) => [symbol, version]));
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
      await storeBatch(transaction, actor, dataVersion, { withdraws, reason });
      const fileNames = [...new Set(files.map(({ name }) => name))];
      await appendEvent(transaction, actor, { type: "data.withdrawn", dataVersion, withdraws, fileNames, reason });
      return dataVersion;
    });
  });
}
