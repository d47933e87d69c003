import { canonicalJson } from "@/lib/core/hash";
import { memoised } from "@/lib/core/memoised";
import type { Market } from "./market";
import type { Security } from "./security";

const MOST_KEPT = 24;

function among<Value>(values: Map<string, unknown>, key: unknown[], calculate: () => Value): Value {
  const name = canonicalJson(key);
  const value = values.has(name) ? (values.get(name) as Value) : calculate();
  values.delete(name);
  values.set(name, value);
  for (const oldest of [...values.keys()].slice(0, -MOST_KEPT)) values.delete(oldest);
  return value;
}

/** A market never changes, so work that a family of indices shares is done once. The key must name all that it reads. */
export function remembered<Value>(market: Market, key: unknown[], calculate: () => Value): Value {
  return among(market.sharedWork, key, calculate);
}

/** The same for a figure of one security, worked out when it is first asked for. */
export function rememberedOfEach<Value>(
  market: Market,
  key: unknown[],
  calculate: (security: Security) => Value,
): (security: Security) => Value {
  const values = remembered(market, key, () => new Map<Security, Value>());
  return (security) => {
    if (!values.has(security)) values.set(security, calculate(security));
    return values.get(security) as Value;
  };
}

const valuesOf = memoised<object, Map<string, unknown>>(() => new Map(), "derived");

/** The same for what follows from such a result, for as long as that is kept. The key names what else it reads. */
export function derived<Value>(result: object, key: unknown[], calculate: () => Value): Value {
  return among(valuesOf(result), key, calculate);
}

/** So that a benchmark can time a review from nothing. */
export function forget(market: Market): void {
  market.sharedWork.clear();
}
