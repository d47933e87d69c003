import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, type Document } from "yaml";

export type Path = readonly PropertyKey[];

interface Child {
  /** The key, or the item of a list. */
  start: unknown;
  value: unknown;
}

/** Follows aliases and merges (<<) to where a setting is written. */
export function childOf(document: Document, node: unknown, key: PropertyKey): Child | undefined {
  const holder = isAlias(node) ? node.resolve(document) : node;
  if (isSeq(holder)) {
    const item = typeof key === "number" ? holder.items[key] : undefined;
    return item ? { start: item, value: item } : undefined;
  }
  if (!isMap(holder)) return undefined;
  const pairFor = (name: string) => holder.items.find((pair) => isScalar(pair.key) && pair.key.source === name);
  const pair = pairFor(String(key));
  if (pair) return { start: pair.key, value: pair.value };
  // One step only: merges of merges can branch without end, and the merging rule is a fair place to point at.
  const merged = pairFor("<<")?.value;
  const source = isAlias(merged) ? merged.resolve(document) : undefined;
  const inherited = isMap(source) ? source.items.find((each) => isScalar(each.key) && each.key.source === key) : null;
  return inherited ? { start: inherited.key, value: inherited.value } : undefined;
}

/** Where the deepest setting that exists on the path begins. */
export function offsetOf(document: Document, path: Path): number {
  let found: Child = { start: document.contents, value: document.contents };
  for (const key of path) {
    const child = childOf(document, found.value, key);
    if (!child) break;
    found = child;
  }
  return (isNode(found.start) && found.start.range?.[0]) || 0;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

export function lineOfSetting(text: string, path: Path): number {
  return lineAt(text, offsetOf(parseDocument(text), path));
}
