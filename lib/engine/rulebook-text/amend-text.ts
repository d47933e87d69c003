import { Document, isScalar, parseDocument, visit } from "yaml";
import { canonicalJson } from "@/lib/core/hash";
import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { withEditionSetting } from "./edit-edition";

interface WrittenEdition extends Record<string, unknown> {
  id: string | number;
  readings?: Record<string, string>;
}

interface Written extends Record<string, unknown> {
  editions: WrittenEdition[];
}

/** A part that is shorter than this, as JSON, is clearer written out than named. */
const SHORTEST_SHARED = 80;

/** Only for a text that has passed `parseRulebook`, whose aliases are safe to write out. */
function read(text: string): Written {
  return parseDocument(text, { merge: true }).toJS({ maxAliasCount: -1 }) as Written;
}

function written(content: unknown, aliasDuplicateObjects: boolean): string {
  const document = new Document(content, { aliasDuplicateObjects, anchorPrefix: "same-" });
  visit(document, { Seq: (_key, list) => void (list.flow = list.items.every(isScalar)) });
  const text = document.toString({ lineWidth: 110, flowCollectionPadding: false });
  // A row of zeros is easy to miscount.
  return text.replace(/^( *(?:atLeast|launchNotional): \d+)000000$/gm, "$1e6");
}

/** Equal parts become one object, and so an anchor and its aliases. An edition then adds little more than its changes. */
function shared(value: unknown, known: Map<string, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  const json = canonicalJson(value);
  if (known.has(json)) return known.get(json);
  const copy = Array.isArray(value)
    ? value.map((item) => shared(item, known))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shared(item, known)]));
  if (json.length >= SHORTEST_SHARED) known.set(json, copy);
  return copy;
}

/** The rulebook with that edition alone, undated and under a new name, as the start of the next. */
export function nextEditionText(text: string, editionId: string, next: { id: string; source: string }): string {
  const { editions, ...index } = read(text);
  const found = editions.find(({ id }) => String(id) === editionId);
  const { from, readings: { from: fromReading, ...readings } = {}, ...rules } = defined(found, "the edition to change");
  const edition = { ...rules, ...next, ...(Object.keys(readings).length > 0 && { readings }) };
  const plain = written({ ...index, editions: [edition] }, false);
  if (editions.length > 1) return plain;
  // The author's comments and anchors are worth keeping, unless an anchor carries the new source to other rules.
  const kept = withEditionSetting(withEditionSetting(text, "id", next.id), "source", next.source);
  return canonicalJson(read(kept)) === canonicalJson(read(plain)) ? kept : plain;
}

/** The whole rulebook, with the draft's one edition from that day on. Earlier editions stay as they are. */
export function withEdition(text: string, draft: string, from: MarketDate): string {
  const [{ editions, ...index }, proposed] = [read(text), read(draft)];
  const { id, ...rules } = defined(proposed.editions[0], "the new edition");
  const amended = { ...index, description: proposed.description, editions: [{ id, from, ...rules }, ...editions] };
  return written(shared(amended, new Map()), true);
}

export function withEditionMoved(text: string, editionId: string, from: MarketDate): string {
  const { editions, ...index } = read(text);
  const moved = editions.map((edition) => (String(edition.id) === editionId ? { ...edition, from } : edition));
  return written(shared({ ...index, editions: moved }, new Map()), true);
}
