import { newYorkDate } from "@/lib/core/market-date";
import { perProcess } from "@/lib/core/per-process";
import { database } from "./database/client";
import { giveWay } from "./give-way";
import { workspaceLocation } from "./settings";

type Slots = Map<string, { key: string; value: Promise<unknown> }>;
type Remember = <Value>(slot: string, versions: unknown, calculate: () => Promise<Value>) => Promise<Value>;

const ofData = perProcess("remembered", (): Slots => new Map());
const ofRecord = perProcess("remembered of the record", (): Slots => new Map());

const keyOf = (versions: unknown): string => JSON.stringify([workspaceLocation(), versions]);

function rememberIn(slots: Slots): Remember {
  return async <Value>(slot: string, versions: unknown, calculate: () => Promise<Value>) => {
    const key = keyOf(versions);
    // Whoever gets a turn first calculates, so that nobody waits for the turn of slower work.
    if (slots.get(slot)?.key !== key) await giveWay();
    const kept = slots.get(slot);
    if (kept?.key === key) return kept.value as Promise<Value>;
    const value = Promise.resolve().then(calculate);
    slots.set(slot, { key, value });
    value.catch(() => slots.get(slot)?.value === value && slots.delete(slot));
    return value;
  };
}

/** Calculates again only when `versions` differ. A slot keeps one value, and never a failure. */
export const remember = rememberIn(ofData);

/** The same for a value that reads no version of the market and refers to none, and so outlasts an import. */
export const rememberRecord = rememberIn(ofRecord);

export function isRemembered(slot: string, versions: unknown): boolean {
  return ofData.get(slot)?.key === keyOf(versions);
}

/** For a new version of the data: what was calculated from the old one would keep all its prices in memory. */
export function forgetData(): void {
  ofData.clear();
}

/** For a workspace that is opened, since another may have stood in its place. */
export function forgetAll(): void {
  forgetData();
  ofRecord.clear();
}

/** Rises with every `write` of any process. */
export async function writeCount(): Promise<number> {
  const [row] = await database().$queryRaw<{ writes: number | bigint }[]>`SELECT "writes" FROM "Workspace"`;
  return Number(row?.writes);
}

/** Until any process writes, or the day ends in New York. It must read nothing that `writeAside` changes. */
export async function untilNextWrite<Value>(
  slot: string,
  calculate: () => Promise<Value>,
  versions: unknown = null,
): Promise<Value> {
  return remember(slot, [await writeCount(), newYorkDate(new Date()), versions], calculate);
}
