import { perProcess } from "./per-process";

/**
 * Calculates once for each object, which must never change. The value goes when the object does. With a name, it is
 * calculated once for all the server's bundles.
 */
export function memoised<Key extends object, Value>(
  calculate: (key: Key) => Value,
  name?: string,
): (key: Key) => Value {
  const create = (): WeakMap<Key, Value> => new WeakMap();
  const values = name ? perProcess(name, create) : create();
  return (key) => {
    if (!values.has(key)) values.set(key, calculate(key));
    return values.get(key) as Value;
  };
}
