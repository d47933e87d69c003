import { z } from "zod";
import { listed } from "@/lib/core/format";
import { attempt, Refusal } from "@/lib/core/problems";
import { requiredProse } from "@/lib/records/input-fields";
import { withdrawnVersions } from "@/lib/server/market/versions/list-versions";
import { marketOf } from "@/lib/server/market/versions/load-market";
import { storeBatch } from "@/lib/server/market/versions/store-batch";
import { filesInForce, latestDataVersion, type StoredFile } from "@/lib/server/market/versions/stored-files";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Transaction } from "@/lib/server/platform/database/client";
import { ChangedMeanwhile, retrying, write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { listIndexStates, listStoredPositions } from "@/lib/server/record/indices/index-rows";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** A batch's files, if it has any that still count. */
async function batchInForce(batchId: number, dataVersion: number): Promise<StoredFile[]> {
  const files = (await filesInForce(dataVersion)).filter((file) => file.batchId === batchId);
  if (files.length > 0) return files;
  if ((await withdrawnVersions()).includes(batchId)) {
    throw new Refusal(
      "conflict",
      `Data version ${batchId} is withdrawn already. To have its files back, import them again.`,
    );
  }
  throw new Refusal("not-found", `Data version ${batchId} imported no files. Choose one from the list of imports.`);
}

/** An index cannot be shown or closed once a constituent has no price at all. Null where none would lose its last. */
export async function obstacleTo(batchId: number, dataVersion: number): Promise<string | null> {
  const inForce = await filesInForce(dataVersion);
  const indices = await listStoredPositions();
  const movesPrices = inForce.some(
    ({ batchId: id, kind }) => id === batchId && (kind === "prices" || kind === "actions"),
  );
  if (indices.length === 0 || !movesPrices) return null;
  const market = await marketOf(
    dataVersion,
    inForce.filter((file) => file.batchId !== batchId),
  );
  const stranded = indices.flatMap(({ symbol, positions, closedThrough }) => {
    const members = positions.filter(({ id }) => {
      const priced = attempt(() => market.byId(id).lastClose(closedThrough));
      return !priced.ok || priced.value === null;
    });
    return members.length > 0 ? [{ symbol, members: members.map((member) => member.symbol) }] : [];
  });
  if (stranded.length === 0) return null;
  const members = listed([...new Set(stranded.flatMap((index) => index.members))], "and", 5);
  const where = listed(
    stranded.map(({ symbol }) => symbol),
    "and",
    5,
  );
  return `Without it there would be no price at all for ${members} in ${where}. Import the right prices first, and then withdraw it.`;
}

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
