import { Decimal, ONE, settled, ZERO } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format-date";
import { formatValue } from "@/lib/core/format-number";
import { defined } from "@/lib/core/invariant";
import { Refusal } from "@/lib/core/problems";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import type { Basis } from "../basis";
import { ratioValue, shareFactor } from "../market/actions";
import type { Security } from "../market/security";
import { describeAction } from "./describe-action";
import type { OpenBook, PricedPosition } from "./open-book";

interface Event {
  action: ActionRow;
  position: PricedPosition;
  book: OpenBook;
  basis: Basis;
}

/** Gives the change that an action makes to the book, or null where it makes none. */
type Treatment = (event: Event) => (() => void) | null;

function otherSecurity({ action, basis }: Event): Security | undefined {
  return action.otherSymbol === null ? undefined : basis.market.find(action.otherSymbol, action.exDate);
}

function lowerPrice({ action, position }: Event, amount: Decimal): () => void {
  if (amount.gte(position.price)) {
    const message = `${describeAction(action)} on ${formatDate(action.exDate)}, which leaves nothing of its price of ${formatValue(position.price, "price")}. Import a corrected amount.`;
    throw new Refusal("bad-input", message);
  }
  return () => (position.price = position.price.minus(amount));
}

const split: Treatment = ({ action, position }) => {
  const factor = defined(shareFactor(action), "a split's ratio");
  return () => {
    position.indexShares = settled(position.indexShares.times(factor));
    position.price = position.price.div(factor);
  };
};

/** Price = (P + ratio × S) / (1 + ratio), where the subscription price S is below the price P. */
const rights: Treatment = ({ action, position }) => {
  const ratio = ratioValue(defined(action.ratio, "a rights issue's ratio"));
  const subscription = new Decimal(defined(action.amount, "a subscription price"));
  if (subscription.gte(position.price)) return null;
  return () => {
    position.price = position.price.plus(ratio.times(subscription)).div(ONE.plus(ratio));
    position.indexShares = settled(position.indexShares.times(ONE.plus(ratio)));
  };
};

const spinOff: Treatment = (event) => {
  const { action, position, book, basis } = event;
  const child = otherSecurity(event);
  const quote = child?.quoteOn(book.date);
  const ratio = action.ratio && ratioValue(action.ratio);
  const childClose = quote?.date === book.date ? quote.price : null;
  if (child && ratio && childClose && basis.edition.levels.spinOff === "add-child" && !book.positions.has(child)) {
    const indexShares = settled(position.indexShares.times(ratio));
    return () => book.positions.set(child, { security: child, indexShares, price: ZERO });
  }
  if (action.amount !== null) return lowerPrice(event, new Decimal(action.amount));
  if (ratio && childClose) return lowerPrice(event, ratio.times(childClose));
  const message = `${describeAction(action)} on ${formatDate(action.exDate)}, but the data gives it no value. Import the amount per parent share, or the child's close.`;
  throw new Refusal("missing-data", message);
};

const merger: Treatment = (event) => {
  const { action, position, book } = event;
  const buyer = otherSecurity(event);
  const acquirer = buyer && book.positions.get(buyer);
  return () => {
    book.positions.delete(position.security);
    if (!acquirer || !action.ratio) return;
    acquirer.indexShares = settled(acquirer.indexShares.plus(position.indexShares.times(ratioValue(action.ratio))));
  };
};

const leave: Treatment =
  ({ position, book }) =>
  () =>
    book.positions.delete(position.security);

/** In the order applied. Splits come first, so that an amount of the same day is per new share. */
const TREATMENTS: [ActionKind, Treatment][] = [
  ["split", split],
  ["stock_dividend", split],
  ["special_dividend", (event) => lowerPrice(event, new Decimal(defined(event.action.amount, "a dividend's amount")))],
  ["rights", rights],
  ["spin_off", spinOff],
  ["symbol_change", () => () => undefined],
  ["merger", merger],
  ["delisting", leave],
  ["bankruptcy", leave],
];

/** Applies the members' actions of one open, and gives the cash of their ordinary dividends. */
export function applyActions(basis: Basis, book: OpenBook, isDue: (action: ActionRow) => boolean): Decimal {
  const due = [...book.positions.values()].flatMap((position) =>
    position.security.actions.filter(isDue).map((action) => ({ action, position, book, basis })),
  );
  const dueOf = (kind: ActionKind): Event[] => due.filter(({ action }) => action.action === kind);
  const isMember = ({ position }: Event): boolean => book.positions.has(position.security);
  for (const [kind, treat] of TREATMENTS) {
    for (const event of dueOf(kind)) {
      const change = isMember(event) && treat(event);
      const cause = { cause: kind, description: describeAction(event.action), securityId: event.position.security.id };
      if (change) book.adjust(cause, change);
    }
  }
  return dueOf("dividend")
    .filter(isMember)
    .reduce(
      (cash, { action, position }) => cash.plus(position.indexShares.times(defined(action.amount, "a dividend"))),
      ZERO,
    );
}
