/** Calculates once for each object, which must never change. The value goes when the object does. */
export function memoised<Key extends object, Value>(calculate: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, calculate(key));
    return values.get(key) as Value;
  };
}
