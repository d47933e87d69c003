import { Refusal } from "@/lib/core/problems";
import type { HoldingRow } from "@/lib/core/records";
import { filesInForce, latestDataVersion, tableOf } from "./stored-files";

export async function loadHoldingsFile(fileId: number): Promise<{ name: string; rows: HoldingRow[] }> {
  const file = (await filesInForce(await latestDataVersion())).find(
    ({ id, kind }) => id === fileId && kind === "holdings",
  );
  const table = file && (await tableOf(file));
  if (file && table?.kind === "holdings") return { name: file.name, rows: table.rows };
  throw new Refusal("not-found", "That holdings file is not there, or has been withdrawn. Upload it again.");
}

export async function loadHoldings(fileId: number): Promise<HoldingRow[]> {
  return (await loadHoldingsFile(fileId)).rows;
}
