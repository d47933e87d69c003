import { listed } from "@/lib/core/format-text";
import { attempt, Refusal } from "@/lib/core/problems";
import type { Holding } from "@/lib/engine/composition/positions";
import { database } from "@/lib/server/platform/database/client";
import { marketOf } from "../versions/load-market";
import { filesInForce, type StoredFile } from "../versions/stored-files";

/** A batch's files, if it has any that still count. */
export async function batchInForce(batchId: number, dataVersion: number): Promise<StoredFile[]> {
  const files = (await filesInForce(dataVersion)).filter((file) => file.batchId === batchId);
  if (files.length > 0) return files;
  if (await database().importBatch.count({ where: { withdraws: batchId } })) {
    throw new Refusal(
      "conflict",
      `Data version ${batchId} is withdrawn already. To have its files back, import them again.`,
    );
  }
  throw new Refusal("not-found", `Data version ${batchId} imported no files. Choose one from the list of imports.`);
}

/** An index cannot be shown or closed once a member has no price at all. Null where none would lose its last. */
export async function obstacleTo(batchId: number, dataVersion: number): Promise<string | null> {
  const inForce = await filesInForce(dataVersion);
  const indices = await database().launchedIndex.findMany({ orderBy: { symbol: "asc" } });
  const movesPrices = inForce.some(
    ({ batchId: id, kind }) => id === batchId && (kind === "prices" || kind === "actions"),
  );
  if (indices.length === 0 || !movesPrices) return null;
  const market = await marketOf(
    dataVersion,
    inForce.filter((file) => file.batchId !== batchId),
  );
  const stranded = indices.flatMap(({ symbol, positions, closedThrough }) => {
    const members = (JSON.parse(positions) as Holding[]).filter(({ id }) => {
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
