import { Decimal, ONE } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import type { Basis } from "../basis";
import { applyChange, type CompositionChange } from "../composition/apply-change";
import type { Position } from "../composition/positions";
import { requireQuote } from "../composition/weigh";
import type { Security } from "../market/security";
import { applyActions } from "./corporate-actions";
import { marketValue, OpenBook, type LedgerLine, type PricedPosition } from "./open-book";

/** An index at a close. Level = Σ(index shares × price) / divisor. */
export interface IndexClose {
  date: MarketDate;
  positions: PricedPosition[];
  divisor: Decimal;
  price: Decimal;
  total: Decimal;
  net: Decimal;
  /** The symbols whose price was carried. */
  stale: string[];
}

export interface DueChange {
  /** Absent where it applies by rule. */
  proposalId?: string;
  description: string;
  change: CompositionChange;
}

/** The price that a delisting or bankruptcy sets for a security that is gone by the date. */
function exitPrice({ leaving }: Security, goneBy: MarketDate): Decimal | null {
  if (!leaving || leaving.exDate > goneBy || leaving.action === "merger" || leaving.amount === null) return null;
  return new Decimal(leaving.amount);
}

/** A member without a close keeps the price it has. An exit price replaces the last close, so the index bears it. */
function markToClose(
  { market }: Basis,
  opening: PricedPosition[],
  date: MarketDate,
): Pick<IndexClose, "positions" | "stale"> {
  const nextDay = market.calendar.shift(date, 1);
  const stale: string[] = [];
  const positions = opening
    .toSorted((left, right) => compareText(left.security.id, right.security.id))
    .map(({ security, indexShares, price }) => {
      const quote = security.quoteOn(date);
      const close = exitPrice(security, nextDay) ?? (quote?.date === date ? quote.price : null);
      if (!close) stale.push(security.symbolOn(date));
      return { security, indexShares, price: close ?? price };
    });
  return { positions, stale: stale.sort(compareText) };
}

export function firstClose(basis: Basis, members: Position[], date: MarketDate, level: Decimal): IndexClose {
  basis.market.requireCovered(date, "date");
  const priced = members.map((member) => ({ ...member, price: requireQuote(member.security, date).price }));
  const marked = markToClose(basis, priced, date);
  return { date, ...marked, divisor: marketValue(marked.positions).div(level), price: level, total: level, net: level };
}

function applyProposal({ market }: Basis, book: OpenBook, previous: MarketDate, { change, ...cause }: DueChange): void {
  book.adjust({ cause: cause.proposalId ? "proposal" : "rule", ...cause }, () => {
    const after = applyChange(market, [...book.positions.values()], change, previous).map((position) => ({
      ...position,
      price: book.positions.get(position.security)?.price ?? requireQuote(position.security, previous).price,
    }));
    book.positions.clear();
    for (const position of after) book.positions.set(position.security, position);
  });
}

/**
 * Closes the next trading day. Approved changes are applied to the previous closes first, so that a newcomer's own
 * actions of the day count. With MV0 the value at the open, MV1 at the close and C the dividends, total return
 * grows by (MV1 + C) / MV0 in `points`, and by MV1 / (MV0 − C) by `divisor`. Net return takes C less withholding.
 */
export function closeNextDay(
  basis: Basis,
  previous: IndexClose,
  changes: DueChange[] = [],
): { close: IndexClose; ledger: LedgerLine[] } {
  const date = basis.market.calendar.shift(previous.date, 1);
  // An exit price that was not known at the previous close is borne now.
  const opening = previous.positions.map((each) => ({ ...each, price: exitPrice(each.security, date) ?? each.price }));
  const book = new OpenBook(date, opening, previous.divisor);
  const repriced = opening.some(({ price }, at) => price !== previous.positions[at]?.price);
  const lateLoss = repriced ? book.marketValue.div(marketValue(previous.positions)) : ONE;

  for (const change of changes) applyProposal(basis, book, previous.date, change);
  const dividends = applyActions(basis, book, ({ exDate }) => exDate > previous.date && exDate <= date);
  const marked = markToClose(basis, [...book.positions.values()], date);

  const [atOpen, atClose] = [book.marketValue, marketValue(marked.positions)];
  const { totalReturn, withholding } = basis.edition.levels;
  const growth = (cash: Decimal): Decimal =>
    lateLoss.times(totalReturn === "points" ? atClose.plus(cash).div(atOpen) : atClose.div(atOpen.minus(cash)));
  const close = {
    date,
    ...marked,
    divisor: book.divisor,
    price: atClose.div(book.divisor),
    total: previous.total.times(growth(dividends)),
    net: previous.net.times(growth(dividends.times(ONE.minus(withholding)))),
  };
  return { close, ledger: book.ledger };
}
