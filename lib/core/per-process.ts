/** One value for the whole process, which the web server's separate bundles would otherwise each make for themselves. */
export function perProcess<Value>(name: string, create: () => Value): Value {
  const holder = globalThis as Record<symbol, Value | undefined>;
  return (holder[Symbol.for(`plumbline.${name}`)] ??= create());
}
