import { later, type MarketDate } from "@/lib/core/market-date";
import type { Attributes, SecurityRow } from "@/lib/core/records";
import type { Security } from "../market/security";

type Value = Attributes[keyof Attributes];

export interface Edit {
  field: keyof Attributes;
  /** Null is from the beginning. */
  from: MarketDate | null;
  /** Adding and removing are for lists. */
  operation: "set" | "add" | "remove";
  value: Value;
}

const itemsOf = (value: Value): string[] => [value ?? []].flat();
const same = (left: Value, right: Value): boolean => itemsOf(left).sort().join(";") === itemsOf(right).sort().join(";");

function edited(held: Value, { operation, value }: Edit): Value {
  if (operation === "set") return value;
  const [items, given] = [itemsOf(held), itemsOf(value)];
  return operation === "add" ? [...new Set([...items, ...given])] : items.filter((item) => !given.includes(item));
}

/** The part of a value that the edit is about. */
function touched(held: Value, { operation, value }: Edit): Value {
  return operation === "set" ? held : itemsOf(held).filter((item) => itemsOf(value).includes(item));
}

/** A row from before a security took its symbol would be filed under the company that had it then. */
function startOf({ history: [first], firstPriceDate }: Security, from: MarketDate | null): MarketDate | null {
  if (first?.from === null) return from;
  const earliest = [first?.from, firstPriceDate].flatMap((date) => date ?? []).sort()[0];
  return earliest ? later(from ?? earliest, earliest) : from;
}

/**
 * The securities rows that make an edit. A vendor's later row restates every column and would undo it, so the edit is
 * carried through such rows, up to the first that itself changes the edited value.
 */
export function editRows(security: Security, edit: Edit): SecurityRow[] {
  const { field } = edit;
  const start = startOf(security, edit.from);
  const before = security.attributesOn(start ?? "")[field];
  const following = security.history.filter(({ from }) => from !== null && from > (start ?? ""));
  const news = following.findIndex(({ attributes }) => !same(touched(attributes[field], edit), touched(before, edit)));
  const row = (asOf: MarketDate | null, value: Value): SecurityRow => ({
    symbol: security.symbolOn(asOf ?? ""),
    asOf,
    attributes: { [field]: value },
  });
  if (same(edited(before, edit), before)) return [];
  return [
    row(start, edited(before, edit)),
    ...(news < 0 ? following : following.slice(0, news)).map(({ from, attributes }) =>
      row(from, edited(attributes[field], edit)),
    ),
  ];
}
