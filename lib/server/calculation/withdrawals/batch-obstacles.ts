import { listed } from "@/lib/core/format";
import { attempt, Refusal } from "@/lib/core/problems";
import { withdrawnVersions } from "@/lib/server/market/versions/list-versions";
import { marketOf } from "@/lib/server/market/versions/load-market";
import { filesInForce, type StoredFile } from "@/lib/server/market/versions/stored-files";
import { listStoredPositions } from "@/lib/server/record/indices/index-rows";

/** A batch's files, if it has any that still count. */
export async function batchInForce(batchId: number, dataVersion: number): Promise<StoredFile[]> {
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
