import { ONE, settled, ZERO, type Decimal } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import { applyChange, type CompositionChange } from "../composition/apply-change";
import { requireQuote } from "../composition/weigh";
import { endsListing } from "../market/actions";
import { actionsBetween, type FiledAction, type SecurityAction } from "../market/actions-by-day";
import { countCaughtUp } from "../market/lagging-counts";
import type { Security } from "../market/security";
import type { DailyChange } from "../selection/daily-changes";
import { OPTION_NAMES, type Choice } from "./choices";
import { exitOf } from "./constituent-table";
import { applyActions, type Dividends } from "./corporate-actions";
import { OpenBook, type LedgerLine } from "./open-book";
import type { PricedIndex } from "./priced-index";
import { eveningChanges, type Upkeep } from "./upkeep";

export interface DueChange {
  /** Absent where it applies by rule. */
  proposalId?: string;
  description: string;
  change: CompositionChange;
  /** The day of the share counts behind it, where that is not the day of its index shares. */
  countsAsOf?: MarketDate;
  /** It follows the share counts themselves, as they stand. */
  followsCounts?: boolean;
}

/** All that people have decided for a day. Without it, only the actions in the data apply. */
export interface DayPlan {
  changes?: DueChange[];
  choices?: Choice[];
  upkeep?: Upkeep;
  /** To repeat a close: the constituents whose exit price was known by then. */
  exitsKnown?: string[];
}

export interface IndexAtClose {
  date: MarketDate;
  index: PricedIndex;
  divisor: Decimal;
}

/** An index as it opens: the previous closes, with that day's changes applied. */
export interface Opening extends IndexAtClose {
  ledger: LedgerLine[];
  dividends: Dividends;
  /** What is left of the value after exit prices that came too late for the previous close. */
  lateLoss: Decimal;
  /** The plan's changes, and those made by rule. */
  changes: DueChange[];
  held: DailyChange[];
  /** Those of the constituents. */
  actions: FiledAction[];
}

/** The halted constituents that the committee takes out before the open on a day. */
function removalsOn({ market }: Basis, choices: Choice[], date: MarketDate): [Security, Choice][] {
  return choices
    .filter(
      (choice) =>
        choice.matter === "suspension" && choice.option !== "keep" && market.calendar.onOrAfter(choice.date) === date,
    )
    .map((choice) => [market.byId(choice.securityId), choice]);
}

/** Those removed at zero before the next open. One that has traded again leaves at that price instead. */
export function writtenOff(basis: Basis, choices: Choice[], date: MarketDate): Security[] {
  return removalsOn(basis, choices, basis.market.calendar.shift(date, 1))
    .filter(([security, { option }]) => option === "remove-at-zero" && security.lastClose(date)?.date !== date)
    .map(([security]) => security);
}

function bearLateExits(
  basis: Basis,
  book: OpenBook,
  previous: IndexAtClose,
  due: SecurityAction[],
  choices: Choice[],
): void {
  const reprice = (security: Security, price: Decimal): void => {
    const position = book.get(security);
    if (position && !position.price.eq(price)) book.set({ ...position, price });
  };
  for (const { security, action } of due) {
    const exit = endsListing(action) && exitOf(security);
    if (exit && exit.date <= book.date) reprice(security, exit.price);
  }
  for (const security of writtenOff(basis, choices, previous.date)) reprice(security, ZERO);
}

function renewedBy({ market }: Basis, { change }: DueChange): Security[] {
  return [...change.adds, ...change.reweights].map(({ id }) => market.byId(id));
}

function applyDueChange(basis: Basis, book: OpenBook, previous: MarketDate, due: DueChange): void {
  const { market, edition } = basis;
  const { change, proposalId, description, countsAsOf = change.sharesAsOf, followsCounts } = due;
  const renewed = new Set(renewedBy(basis, due));
  const countOf = (security: Security, indexShares: Decimal): Decimal | undefined => {
    if (!edition.maintenance.shareChange) return undefined;
    const before = book.get(security);
    // The count has moved by the same percentage as the index shares.
    if (followsCounts && before?.count) return settled(before.count.times(indexShares).div(before.indexShares));
    const count = countCaughtUp(security, countsAsOf);
    return count ? security.carryShares(count, countsAsOf, previous) : undefined;
  };
  book.adjust({ cause: proposalId ? "proposal" : "rule", description, ...(proposalId && { proposalId }) }, () => {
    const after = applyChange(market, [...book.index.members.positions], change, previous);
    for (const id of change.removes) book.remove(market.byId(id));
    for (const { security, indexShares } of after.filter((position) => renewed.has(position.security))) {
      const price = book.get(security)?.price ?? requireQuote(security, previous).price;
      book.set({ security, indexShares, price, count: countOf(security, indexShares) });
    }
  });
}

/** A constituent's first count is what later ones are measured against. */
function adoptCounts(book: OpenBook, date: MarketDate): void {
  for (const position of book.index.positions.filter(({ count }) => !count)) {
    const count = countCaughtUp(position.security, date);
    if (count) book.set({ ...position, count });
  }
}

/**
 * Opens the next trading day. Approved changes are applied to the previous closes first, and then those by rule, so
 * that a newcomer's own actions of the day count.
 */
export function openNextDay(
  basis: Basis,
  previous: IndexAtClose,
  { changes: planned = [], choices = [], upkeep }: DayPlan = {},
): Opening {
  const date = basis.market.calendar.shift(previous.date, 1);
  const book = new OpenBook(date, previous.index, previous.divisor);
  const due = actionsBetween(basis.market, previous.date, date);
  bearLateExits(basis, book, previous, due, choices);
  const lateLoss = book.value === previous.index.value ? ONE : book.value.div(previous.index.value);

  for (const [security, { proposalId, option }] of removalsOn(basis, choices, date)) {
    const description = `${security.symbolOn(date)} is halted. As decided: ${OPTION_NAMES[option].toLowerCase()}`;
    if (book.has(security))
      book.adjust({ cause: "suspension", description, securityId: security.id, proposalId }, () =>
        book.remove(security),
      );
  }
  for (const change of planned) applyDueChange(basis, book, previous.date, change);
  if (basis.edition.maintenance.shareChange) adoptCounts(book, previous.date);
  // Index shares that were announced for this open hold at it, whatever the counts have done since.
  const announced = new Set(planned.flatMap((due) => renewedBy(basis, due)));
  const others = upkeep ? book.index.members.positions.filter(({ security }) => !announced.has(security)) : [];
  const evening = upkeep && eveningChanges(basis, others, previous.date, upkeep, choices);
  const byRule = evening?.due ? [{ ...evening.due, followsCounts: true }] : [];
  for (const change of byRule) applyDueChange(basis, book, previous.date, change);

  const actions = due.filter(({ security }) => book.has(security));
  const dividends = applyActions({ basis, book, choices, pricesOf: previous.date }, actions);
  const { index, divisor, ledger } = book;
  const held = evening?.rows.filter(({ change }) => change === "held") ?? [];
  return { date, index, divisor, ledger, dividends, lateLoss, changes: [...planned, ...byRule], held, actions };
}
