import type { MarketTable } from "@/lib/core/records";
import { Market } from "@/lib/engine/market/market";
import { database, type Reader } from "../database/client";
import type { ImportFile } from "../database/generated/client";
import { perProcess } from "../per-process";
import { workspaceFolder } from "../settings";
import { decodeBlock } from "./price-codec";

export interface VersionedMarket {
  market: Market;
  dataVersion: number;
}

const cache = perProcess<{ key?: string; market?: Promise<Market> }>("market", () => ({}));

export async function latestDataVersion(reader: Reader = database()): Promise<number> {
  return (await reader.importBatch.aggregate({ _max: { id: true } }))._max.id ?? 0;
}

async function tableOf({ id, kind, content }: ImportFile): Promise<MarketTable> {
  if (kind !== "prices") return { kind, rows: JSON.parse(content) } as MarketTable;
  const blocks = await database().priceBlock.findMany({ where: { fileId: id }, orderBy: { date: "asc" } });
  const symbols = JSON.parse(content) as string[];
  return { kind, prices: { symbols, blocks: blocks.map(({ date, bytes }) => decodeBlock(date, bytes)) } };
}

async function buildMarket(dataVersion: number): Promise<Market> {
  const where = { batchId: { lte: dataVersion }, kind: { not: "holdings" } };
  const tables: MarketTable[] = [];
  for (const file of await database().importFile.findMany({ where, orderBy: { id: "asc" } }))
    tables.push(await tableOf(file));
  return new Market(tables);
}

/** The latest version of the data. A version never changes, so it is built once. */
export async function loadMarket(): Promise<VersionedMarket> {
  const dataVersion = await latestDataVersion();
  const key = `${workspaceFolder()} ${dataVersion}`;
  if (cache.key !== key || !cache.market) {
    cache.key = key;
    cache.market = buildMarket(dataVersion);
    cache.market.catch(() => delete cache.key);
  }
  return { market: await cache.market, dataVersion };
}
