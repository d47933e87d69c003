import { isMap, isScalar, isSeq, parseDocument, type Document } from "yaml";
import { childOf, spanOf, type Span } from "@/lib/views/calculation/rulebook-edits";

export interface Threshold {
  /** Its path, which stays the same while its value changes. */
  id: string;
  section: string;
  label: string;
  written: string;
  span: Span;
  /** Of a list of values, such as exchanges or industry codes. A number has none. */
  values?: string[];
}

export interface Settings {
  symbol: string | null;
  name: string | null;
  description: string | null;
  /** Of the first edition. */
  edition: string | null;
  thresholds: Threshold[];
  lists: Threshold[];
}

const SECTIONS: Record<string, string> = {
  entry: "Eligibility",
  stayingIn: "Retention",
  memberScreens: "Retention",
  selection: "Selection",
  replacement: "Replacement",
  weighting: "Weighting",
  tests: "Checks",
};

const THRESHOLDS: Record<string, string> = {
  atLeast: "at least",
  atMost: "at most",
  under: "under",
  limit: "limit",
  months: "months",
  largest: "largest securities kept",
  from: "from rank",
  to: "to rank",
  count: "how many",
  seats: "places",
  buffer: "buffer rank",
  weight: "weight",
  largerShare: "larger tier's share of the group",
  thinUnder: "small group under",
  cap: "cap",
  floor: "floor",
  largestKeep: "largest exempt from the cap",
};

const LISTS: Record<string, string> = { oneOf: "one of", noneOf: "none of", startsWith: "starting with" };

/** Settings that hold others, and name them. */
const HOLDERS: Record<string, string> = {
  larger: "larger tier",
  smaller: "smaller tier",
  largestHeldAt: "largest held",
  rankBy: "ranking",
  meeting: "each constituent",
  lightest: "lightest",
  heaviest: "heaviest",
  unless: "unless",
};

function textAt(document: Document, node: unknown, key: string): string | null {
  const value = childOf(document, node, key)?.value;
  return isScalar(value) ? String(value.value ?? "") : null;
}

type Place = Pick<Threshold, "id" | "section"> & { names: string[] };

/** Aliases are not followed: a shared threshold is one field, at the place where it is written. */
function thresholdsIn(text: string, document: Document, node: unknown, place: Place): Threshold[] {
  if (isSeq(node)) {
    const isStaged = place.id.endsWith(".stages") && node.items.length > 1;
    return node.items.flatMap((item, position) => {
      const names = isStaged ? [`stage ${position + 1}`] : place.names;
      return thresholdsIn(text, document, item, { ...place, id: `${place.id}.${position}`, names });
    });
  }
  if (!isMap(node)) return [];
  const label = textAt(document, node, "label");
  const names = label ? [label] : place.names;
  return node.items.flatMap(({ key: keyNode, value }) => {
    const key = isScalar(keyNode) ? String(keyNode.source) : "";
    if (["schedule", "sharesOn", "model"].includes(key)) return [];
    const id = `${place.id}.${key}`;
    const span = spanOf(text, value);
    if (isScalar(value)) {
      if (!span || typeof value.value !== "number" || !Object.hasOwn(THRESHOLDS, key)) return [];
      const words = [...names, THRESHOLDS[key]].join(", ");
      return [{ id, section: place.section, label: words, written: text.slice(...span), span }];
    }
    if (span && Object.hasOwn(LISTS, key) && isSeq(value) && value.flow && value.items.every(isScalar)) {
      const values = value.items.map(({ source }) => String(source));
      return [
        {
          id,
          section: place.section,
          label: [...names, LISTS[key]].join(", "),
          written: text.slice(...span),
          span,
          values,
        },
      ];
    }
    const section = (place.section !== SECTIONS.replacement && SECTIONS[key]) || place.section;
    const holder = HOLDERS[key];
    const held = holder && !names.at(-1)?.endsWith(holder) ? [...names, holder] : names;
    return thresholdsIn(text, document, value, { id, section, names: held });
  });
}

/** The form's fields, read from the text. Null while the text is not YAML. */
export function readSettings(text: string): Settings | null {
  const document = parseDocument(text, { logLevel: "error" });
  const { contents, errors } = document;
  if (errors.length > 0 || !isMap(contents)) return null;
  const written = childOf(document, contents, "editions")?.value;
  const editions = isSeq(written) ? written.items : [];
  const fields = editions.flatMap((edition, position) => {
    const which = editions.length > 1 ? `, ${textAt(document, edition, "id")} edition` : "";
    const found = thresholdsIn(text, document, edition, { id: String(position), section: "", names: [] });
    return found.map((threshold) => ({ ...threshold, section: threshold.section + which }));
  });
  return {
    symbol: textAt(document, contents, "symbol"),
    name: textAt(document, contents, "name"),
    description: textAt(document, contents, "description"),
    edition: textAt(document, editions[0], "id"),
    thresholds: fields.filter(({ values }) => !values),
    lists: fields.filter(({ values }) => values),
  };
}
