import { listed } from "@/lib/core/format";
import type { Attributes, SecurityRow } from "@/lib/core/records";
import { ATTRIBUTE_READERS } from "../cells/attributes";
import { readingOnce, type ColumnReader } from "../cells/column";
import type { GridRow } from "../grid/grid";
import { ATTRIBUTES } from "../header/columns";
import { Fault, quoted } from "../report";
import type { Sheet } from "../sheet";
import { EXCHANGE_LETTERS, sectorNamed, typeDescribed } from "../sources/vendor-words";

type Name = keyof Attributes;
export type Description = Pick<SecurityRow, "attributes" | "fallbacks">;

/** A vendor classifies by its own scheme, so its value is used only where the security has none. */
const CLASSIFICATIONS: Name[] = ["type", "country", "sector"];
/** The attributes that vendors' files have. The rest are read strictly in any file. */
const SHIPPED: Name[] = [...CLASSIFICATIONS, "name", "exchange", "cusip", "isin", "listed_on", "options", "free_float"];
const IN_OTHER_WORDS: Partial<Record<Name, (text: string) => string | null | undefined>> = {
  type: typeDescribed,
  sector: sectorNamed,
};

export interface AttributeReader {
  /** Undefined where a cell is wrong, and has been reported. */
  read: (row: GridRow) => Description | undefined;
  /** Warns of the values that were left unknown. */
  finish: () => void;
}

/** Where `lenient`, a value that matches none of ours is left unknown instead of being refused. */
export function attributeReader(sheet: Sheet, lenient: (name: Name) => boolean): AttributeReader {
  const { vendor } = sheet.plan;
  const unknown = new Map<Name, Set<string>>();

  function readerOf(name: Name): ColumnReader<unknown> {
    if (!lenient(name)) return ATTRIBUTE_READERS[name];
    return (column) => {
      const strictly = ATTRIBUTE_READERS[name](column);
      return readingOnce((text) => {
        const value = (name === "exchange" && EXCHANGE_LETTERS.get(text.toUpperCase())) || strictly(text);
        if (!(value instanceof Fault) || value.asks) return value;
        const translated = IN_OTHER_WORDS[name]?.(text) ?? null;
        if (translated === null) unknown.set(name, (unknown.get(name) ?? new Set<string>()).add(text));
        return translated;
      });
    };
  }

  const fields = ATTRIBUTES.filter((name) => sheet.has(name)).map((name) => ({
    name,
    read: sheet.optional(name, readerOf(name)),
  }));
  const isListing = vendor && !sheet.plan.kinds.includes("holdings");

  function read(row: GridRow): Description | undefined {
    const cells = fields.map((field) => [field.name, field.read(row)] as const);
    if (cells.some(([, value]) => value === undefined)) return undefined;
    const attributes: Record<string, unknown> = {};
    const fallbacks: Record<string, unknown> = {};
    for (const [name, value] of cells) {
      if (!vendor || !SHIPPED.includes(name))
        attributes[name] = value ?? (name === "tags" || name === "flags" ? [] : null);
      else if (value !== null) (CLASSIFICATIONS.includes(name) ? fallbacks : attributes)[name] = value;
    }
    if (!attributes.exchange && /^[QGS]$/i.test(sheet.text(row, "market_category"))) attributes.exchange = "NASDAQ";
    const isEtf = /^(y|yes|true|1)$/i.test(sheet.text(row, "etf"));
    const type = isEtf ? "etf" : isListing && !fallbacks.type && typeDescribed(sheet.text(row, "name"));
    if (type) fallbacks.type = type;
    // Screeners file every fund under finance.
    if (type === "etf" && fallbacks.sector) {
      delete fallbacks.sector;
      sheet.show("sector", null);
    }
    sheet.show("etf", isEtf ? "etf" : null);
    sheet.show("market_category", attributes.exchange === "NASDAQ" ? "NASDAQ" : null);
    return { attributes, ...(Object.keys(fallbacks).length > 0 && { fallbacks }) };
  }

  function finish(): void {
    for (const [name, texts] of unknown) {
      const message = `Under ${quoted(sheet.heading(name))}, ${listed([...texts].map(quoted), "and", 4)} ${texts.size === 1 ? "has" : "have"} no equal here.`;
      sheet.report.warnings.add(
        { column: name },
        new Fault(message, "Those cells are left unknown, and erase nothing."),
      );
    }
  }

  return { read, finish };
}

export const shippedByVendors = (name: Name): boolean => SHIPPED.includes(name);
