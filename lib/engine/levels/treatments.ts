import { Decimal, ONE, settled, ZERO } from "@/lib/core/decimal";
import { formatDate, formatValue } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { defined, Refusal } from "@/lib/core/problems";
import type { ActionKind, ActionRow } from "@/lib/core/records";
import type { Basis } from "../basis";
import { ratioValue, shareFactor } from "../market/actions";
import type { Security } from "../market/security";
import type { Option } from "./choices";
import { describeAction } from "./describe-action";
import type { OpenBook } from "./open-book";
import type { PricedPosition } from "./priced-index";

export interface Occasion {
  action: ActionRow;
  position: PricedPosition;
  book: OpenBook;
  basis: Basis;
  option: Option | null;
  replaced: Security | null;
  /** The date of the closes that price the book. */
  pricesOf: MarketDate;
  /** Ahead of the ex-date, a child is taken to trade on time. */
  foreseen?: boolean;
}

/** Gives the change that an action makes to the book, or null where it makes none. */
type Treatment = (occasion: Occasion) => (() => void) | null;

export function otherSecurity({ market }: Basis, action: ActionRow): Security | undefined {
  return action.otherSymbol === null ? undefined : market.find(action.otherSymbol, action.exDate);
}

function scaled(position: PricedPosition, factor: Decimal, price: Decimal): PricedPosition {
  const { indexShares, count } = position;
  return {
    ...position,
    indexShares: settled(indexShares.times(factor)),
    count: count && settled(count.times(factor)),
    price,
  };
}

export function nothingLeft(action: ActionRow, price: Decimal): Refusal {
  const message = `${describeAction(action)} on ${formatDate(action.exDate)}, which leaves nothing of its price of ${formatValue(price, "price")}. Import a corrected amount.`;
  return new Refusal("bad-input", message);
}

function lowerPrice({ action, position, book }: Occasion, amount: Decimal): () => void {
  if (amount.gte(position.price)) throw nothingLeft(action, position.price);
  return () => book.set({ ...position, price: position.price.minus(amount) });
}

const split: Treatment = ({ action, position, book }) => {
  const factor = defined(shareFactor(action), "a split's ratio");
  return () => book.set(scaled(position, factor, position.price.div(factor)));
};

const specialDividend: Treatment = (occasion) => {
  const lower = lowerPrice(occasion, new Decimal(defined(occasion.action.amount, "a dividend's amount")));
  return occasion.option === "as-ordinary" ? () => undefined : lower;
};

/** Price = (P + ratio × S) / (1 + ratio), where the subscription price S is below the price P. */
const rights: Treatment = ({ action, position, book, option }) => {
  const ratio = ratioValue(defined(action.ratio, "a rights issue's ratio"));
  const subscription = new Decimal(defined(action.amount, "a subscription price"));
  if (subscription.gte(position.price)) return null;
  const price = position.price.plus(ratio.times(subscription)).div(ONE.plus(ratio));
  const taken = scaled(position, ONE.plus(ratio), price);
  return () => book.set(option === "let-lapse" ? { ...taken, indexShares: position.indexShares } : taken);
};

const spinOff: Treatment = (occasion) => {
  const { action, position, book, basis, option, replaced, foreseen } = occasion;
  const child = otherSecurity(basis, action);
  const quote = foreseen ? null : child?.quoteOn(book.date);
  const ratio = action.ratio && ratioValue(action.ratio);
  const childClose = quote?.date === book.date ? quote.price : null;
  if (ratio && (childClose || foreseen) && option !== "adjust-price" && !(child && book.has(child))) {
    return () => {
      if (child) book.set({ security: child, indexShares: settled(position.indexShares.times(ratio)), price: ZERO });
      if (replaced) book.remove(replaced);
    };
  }
  if (action.amount !== null) return lowerPrice(occasion, new Decimal(action.amount));
  if (ratio && childClose) return lowerPrice(occasion, ratio.times(childClose));
  const message = `${describeAction(action)} on ${formatDate(action.exDate)}, but the data gives it no value. Import the amount per parent share, or the child's close.`;
  throw new Refusal("missing-data", message);
};

/** A buyer that joins does so with the shares that the target's become, or else with the target's value. */
function joiningBuyer({ action, position, pricesOf, book }: Occasion, buyer: Security | undefined): PricedPosition {
  const quote = buyer?.quoteOn(pricesOf);
  if (!buyer || !quote || buyer.hasLeftBy(book.date)) {
    const message = `${describeAction(action)}, but the buyer is not listed with a price by ${formatDate(pricesOf)}, so it cannot join. Import its prices.`;
    throw new Refusal("missing-data", message);
  }
  const price = quote.price.div(buyer.splitFactor(pricesOf, book.date));
  const perShare = action.ratio ? ratioValue(action.ratio) : position.price.div(price);
  return { security: buyer, indexShares: settled(position.indexShares.times(perShare)), price };
}

const merger: Treatment = (occasion) => {
  const { action, position, book, basis, option, pricesOf } = occasion;
  const buyer = otherSecurity(basis, action);
  const constituent = buyer && book.get(buyer);
  const joining = option === "add-buyer" && !constituent ? joiningBuyer(occasion, buyer) : null;
  return () => {
    book.remove(position.security);
    if (joining) book.set(joining);
    if (!constituent || !action.ratio) return;
    const ratio = ratioValue(action.ratio);
    const issued = (position.count ?? position.security.sharesOn(pricesOf) ?? ZERO).times(ratio);
    const gained = option === "remove-only" ? ZERO : position.indexShares.times(ratio);
    book.set({
      ...constituent,
      indexShares: settled(constituent.indexShares.plus(gained)),
      count: constituent.count && settled(constituent.count.plus(issued)),
    });
  };
};

const leave: Treatment =
  ({ position, book }) =>
  () =>
    book.remove(position.security);

/** In the order applied. Splits come first, so that an amount of the same day is per new share. */
export const TREATMENTS = new Map<ActionKind, Treatment>([
  ["split", split],
  ["stock_dividend", split],
  ["special_dividend", specialDividend],
  ["rights", rights],
  ["spin_off", spinOff],
  ["symbol_change", () => () => undefined],
  ["merger", merger],
  ["delisting", leave],
  ["bankruptcy", leave],
]);
