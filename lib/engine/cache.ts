import { LRUCache } from "lru-cache";
import { canonicalJson } from "@/lib/core/hash";
import { perProcess } from "@/lib/core/per-process";

const MOST_PER_SOURCE = 48;

const caches = perProcess("engine cache", () => new WeakMap<object, LRUCache<string, { value: unknown }>>());

/**
 * The engine's one cache. `source` is what the value follows from, such as a market, and must never change. `key` names
 * everything else that the calculation reads. The value goes when its source does.
 */
export function cachedOn<Value>(source: object, key: unknown[], calculate: () => Value): Value {
  const cache = caches.get(source) ?? new LRUCache<string, { value: unknown }>({ max: MOST_PER_SOURCE });
  caches.set(source, cache);
  const name = canonicalJson(key);
  const entry = cache.get(name) ?? { value: calculate() };
  cache.set(name, entry);
  return entry.value as Value;
}

/** The same for a figure of each of many items, which is calculated when it is first asked for. */
export function cachedForEach<Item, Value>(
  source: object,
  key: unknown[],
  calculate: (item: Item) => Value,
): (item: Item) => Value {
  const values = cachedOn(source, key, () => new Map<Item, Value>());
  return (item) => {
    if (!values.has(item)) values.set(item, calculate(item));
    return values.get(item) as Value;
  };
}

export function clearCacheOn(source: object): void {
  caches.delete(source);
}
