import { setImmediate as nextTurn } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { perProcess } from "@/lib/core/per-process";
import { currentReader } from "./results/reader";

/** Everything that a value depends on. One that reads the market must give its `dataVersion`. */
export interface Versions {
  dataVersion?: number;
  [other: string]: unknown;
}

interface Entry {
  versions: string;
  dataVersion?: number;
  value: Promise<unknown>;
  isReady: boolean;
}

const MOST_ENTRIES = 10_000;

const cache = perProcess("server cache", () => new LRUCache<string, Entry>({ max: MOST_ENTRIES }));

/** Pages have entries of their own, so that nothing that came from a stored result can reach a decision. */
const keyOf = (name: string, dataVersion?: number): string =>
  `${currentReader()?.kind === "page"} ${dataVersion} ${name}`;

/**
 * The server's one cache. It keeps one value for a name and data version, and calculates it again when `versions` differ.
 * It keeps no failure. Callers share a value, so they must not change it.
 */
export function cached<Value>(name: string, versions: Versions, calculate: () => Promise<Value>): Promise<Value> {
  const { dataVersion } = versions;
  const [key, text] = [keyOf(name, dataVersion), JSON.stringify(versions)];
  const entry = cache.get(key);
  if (entry?.versions === text) return entry.value as Promise<Value>;
  // The embedded database answers without a turn of the event loop, so a run of misses would hold up other requests.
  const value = nextTurn().then(calculate);
  const fresh = { versions: text, dataVersion, value, isReady: false };
  cache.set(key, fresh);
  value.then(
    () => (fresh.isReady = true),
    () => cache.peek(key) === fresh && cache.delete(key),
  );
  return value;
}

/** The entry that is there, if any, without calculating one. */
export function peekCached(name: string, dataVersion?: number): Readonly<Entry> | undefined {
  return cache.peek(keyOf(name, dataVersion));
}

/** Drops what was calculated from any other version of the data, since it keeps that whole market in memory. */
export function keepCachedOf(dataVersions: (number | undefined)[]): void {
  for (const [key, { dataVersion }] of [...cache.entries()])
    if (dataVersion !== undefined && !dataVersions.includes(dataVersion)) cache.delete(key);
}

export function clearCache(): void {
  cache.clear();
}
