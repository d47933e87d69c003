import { canonicalJson } from "@/lib/core/hash";
import type { Market } from "../market/market";

const MOST_KEPT = 16;

/** A market never changes, so work that a family of indices shares is done once. The key must name all that it reads. */
export function remembered<Value>(market: Market, key: unknown[], calculate: () => Value): Value {
  const values = market.sharedWork;
  const name = canonicalJson(key);
  const value = values.has(name) ? (values.get(name) as Value) : calculate();
  values.delete(name);
  values.set(name, value);
  for (const oldest of [...values.keys()].slice(0, -MOST_KEPT)) values.delete(oldest);
  return value;
}

/** So that a benchmark can time a review from nothing. */
export function forget(market: Market): void {
  market.sharedWork.clear();
}
