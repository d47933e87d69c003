import { isMap, isNode, isScalar, parseDocument } from "yaml";

// Edits replace only the characters of one value, so comments, anchors and the spelling of numbers stay as written.

export type Span = readonly [start: number, end: number];

export function spanOf(text: string, node: unknown): Span | null {
  if (!isNode(node) || !node.range) return null;
  const [start, end] = node.range;
  return [start, start + text.slice(start, end).trimEnd().length];
}

export function replaceSpan(text: string, [start, end]: Span, value: string): string {
  // An empty value begins right at its colon.
  return text.slice(0, start) + (text[start - 1] === ":" ? " " : "") + value + text.slice(end);
}

export function yamlText(value: string): string {
  const isPlain = /^[A-Za-z]([\w .-]*[\w.])?$/.test(value) && !/^(true|false|null)$/i.test(value);
  return isPlain ? value : JSON.stringify(value);
}

/** Sets a top-level key that is there, or with null removes it. */
export function withTopLevel(text: string, key: string, value: string | null): string {
  const { contents } = parseDocument(text);
  if (!isMap(contents)) return text;
  const pair = contents.items.find((each) => isScalar(each.key) && each.key.value === key);
  const [name, written] = [spanOf(text, pair?.key), spanOf(text, pair?.value)];
  if (!name || !written) return text;
  if (value !== null) return replaceSpan(text, written, yamlText(value));
  return text.slice(0, name[0]) + text.slice(written[1]).replace(contents.flow ? /^\s*,?/ : /^.*\s*/, "");
}

/** The same rules for another index, without what belongs to the original alone. */
export function copyText(text: string, symbol: string, name: string): string {
  const dropped = ["totalReturnSymbol", "netReturnSymbol", "family", "provider", "base", "rulesHeldFrom"];
  const bare = dropped.reduce((rest, key) => withTopLevel(rest, key, null), text);
  return withTopLevel(withTopLevel(bare, "symbol", symbol), "name", name);
}
