import { formatDate, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { defined, Refusal } from "@/lib/core/problems";
import type { Schedule } from "./schedule-schema";
import type { Edition, Replacement, Rulebook } from "./schema";

/** Oldest first. */
export function editionsInOrder({ editions }: Rulebook): Edition[] {
  return editions.toSorted((left, right) => compareText(left.from ?? "", right.from ?? ""));
}

/** It may not be in force yet. */
export function lastEdition(rulebook: Rulebook): Edition {
  return defined(editionsInOrder(rulebook).at(-1), "an edition");
}

/** The edition in force on the date, unless another is named. */
export function editionOn(rulebook: Rulebook, date: MarketDate, editionId?: string): Edition {
  const editions = editionsInOrder(rulebook);
  const edition = editions.findLast(({ id, from = date }) => (editionId ? id === editionId : from <= date));
  if (edition) return edition;
  const missing = editionId ? `no edition ${editionId}` : `no edition in force on ${formatDate(date)}`;
  const choices = listed(
    editions.map(({ id }) => id),
    "or",
  );
  throw new Refusal("bad-input", `${rulebook.symbol} has ${missing}. Choose ${choices}.`, { field: "edition" });
}

export function replacementOf({ replacement }: Edition): Replacement {
  if (replacement) return replacement;
  throw new Refusal(
    "bad-input",
    "This index chooses its constituents at its reconstitutions, and replaces none in between. Preview one instead.",
    { field: "add" },
  );
}

export function scheduleOf({ schedule }: Edition): Schedule {
  if (schedule) return schedule;
  throw new Refusal(
    "bad-input",
    "This index has no scheduled changes: it is brought up to date every evening. Name a day instead of a month.",
    { field: "month" },
  );
}

/** The rulebook as if that edition had always held. */
export function withOnly(rulebook: Rulebook, edition: Edition): Rulebook {
  return { ...rulebook, editions: [{ ...edition, from: undefined }] };
}
