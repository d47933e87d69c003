import { formatDate } from "@/lib/core/format-date";
import { listed } from "@/lib/core/format-text";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { Edition, Rulebook } from "./schema";

/** The edition in force on the date, unless another is named. */
export function editionOn(rulebook: Rulebook, date: MarketDate, editionId?: string): Edition {
  const editions = rulebook.editions.toSorted((left, right) => compareText(left.from ?? "", right.from ?? ""));
  const edition = editions.findLast(({ id, from = date }) => (editionId ? id === editionId : from <= date));
  if (edition) return edition;
  const missing = editionId ? `no edition ${editionId}` : `no edition in force on ${formatDate(date)}`;
  const choices = listed(
    editions.map(({ id }) => id),
    "or",
  );
  throw new Refusal("bad-input", `${rulebook.symbol} has ${missing}. Choose ${choices}.`, { field: "edition" });
}
