import { Refusal } from "@/lib/core/problems";
import type { MarketTable } from "@/lib/core/records";
import { Market } from "@/lib/engine/market/market";
import { loadCalendar } from "../calendar/load-calendar";
import { perProcess } from "../per-process";
import { workspaceFolder } from "../settings";
import { filesInForce, latestDataVersion, tableOf, type StoredFile } from "./stored-files";

export { latestDataVersion };

export interface VersionedMarket {
  market: Market;
  dataVersion: number;
}

interface Slot {
  key?: string;
  market?: Promise<Market>;
}

const slots = perProcess("markets", () => ({ latest: {} as Slot, earlier: {} as Slot }));

export interface FileTable {
  file: StoredFile;
  table: MarketTable;
}

/** The tables of a version, or of the latest, in the order in which they correct one another. Read afresh each time. */
export async function loadTables(dataVersion?: number): Promise<FileTable[]> {
  const tables: FileTable[] = [];
  for (const file of await filesInForce(dataVersion ?? (await latestDataVersion()))) {
    const table = await tableOf(file);
    if (table.kind !== "holdings") tables.push({ file, table });
  }
  return tables;
}

async function buildMarket(dataVersion: number): Promise<Market> {
  const tables = (await loadTables(dataVersion)).map(({ table }) => table);
  return new Market(tables, await loadCalendar(dataVersion));
}

async function marketIn(slot: Slot, dataVersion: number): Promise<VersionedMarket> {
  const key = `${workspaceFolder()} ${dataVersion}`;
  if (slot.key !== key || !slot.market) {
    slot.key = key;
    slot.market = buildMarket(dataVersion);
    slot.market.catch(() => delete slot.key);
  }
  return { market: await slot.market, dataVersion };
}

/** The latest version of the data. A version never changes, so it is built once. */
export async function loadMarket(): Promise<VersionedMarket> {
  return marketIn(slots.latest, await latestDataVersion());
}

/** The data exactly as it stood at a version, whatever has been imported or withdrawn since. */
export async function loadMarketAt(dataVersion: number): Promise<VersionedMarket> {
  const latest = await latestDataVersion();
  if (!Number.isInteger(dataVersion) || dataVersion < 0 || dataVersion > latest) {
    throw new Refusal("not-found", `There is no data version ${dataVersion}. The latest is ${latest}.`);
  }
  return marketIn(dataVersion === latest ? slots.latest : slots.earlier, dataVersion);
}
