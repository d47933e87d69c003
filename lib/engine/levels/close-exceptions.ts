import { Decimal, ONE, sum, type DecimalText } from "@/lib/core/decimal";
import { formatDate, formatLimit, formatPercent, formatValue, listed, signed } from "@/lib/core/format";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { ActionRow } from "@/lib/core/records";
import type { Basis } from "../basis";
import { shareFactor } from "../market/actions";
import type { SecurityAction } from "../market/actions-by-day";
import type { Security } from "../market/security";
import type { ClosedDay, IndexClose } from "./close-day";
import { describeAction } from "./describe-action";

/** A reason not to publish a level until a person signs it off. */
export interface CloseException {
  kind: "carried" | "jump" | "adjusted-prices" | "repeated-action";
  /** Null where it concerns several. */
  symbol: string | null;
  message: string;
  cure: string;
}

export interface CarriedPrice {
  symbol: string;
  weight: DecimalText;
  /** The day of its last close. */
  since: MarketDate | null;
}

/** Under this, a split cannot be told from a day's move. */
const CLEAR_SPLIT = 1.25;
const REPEAT_WITHIN_DAYS = { dividend: 4, other: 14 };

const dollars = (price: Decimal): string => formatValue(price, "price");

/** Heaviest first. */
export function carriedPrices({ carried, index, date }: IndexClose): CarriedPrice[] {
  return carried
    .map((security) => {
      const { indexShares, price } = defined(index.get(security), "a member");
      return { security, weight: indexShares.times(price).div(index.value) };
    })
    .sort((left, right) => right.weight.cmp(left.weight))
    .map(({ security, weight }) => ({
      symbol: security.symbolOn(date),
      weight: weight.toDecimalPlaces(18).toString(),
      since: security.lastClose(date)?.date ?? null,
    }));
}

export function totalWeight(carried: { weight: DecimalText }[]): Decimal {
  return sum(carried.map(({ weight }) => new Decimal(weight))).toDecimalPlaces(14);
}

function carriedExceptions({ edition }: Basis, close: IndexClose): CloseException[] {
  if (close.carried.length === 0) return [];
  const cure = "Import the missing closes, or accept the last prices.";
  if (close.carried.length === close.index.members.size) {
    const message = `No member has a price on ${formatDate(close.date)}.`;
    return [
      {
        kind: "carried",
        symbol: null,
        message,
        cure: `${cure} If the market was closed, an administrator adds that to the calendar.`,
      },
    ];
  }
  const carried = carriedPrices(close);
  const [weight, limit] = [totalWeight(carried), edition.maintenance.mostCarriedWeight];
  if (weight.lte(limit)) return [];
  const symbols = carried.map(({ symbol }) => symbol);
  const message = `Carried prices weigh ${formatPercent(weight)}, over the limit of ${formatLimit(limit, "share")}: ${listed(symbols, "and", 6)}.`;
  return [{ kind: "carried", symbol: symbols.length === 1 ? (symbols[0] ?? null) : null, message, cure }];
}

/** A split that the close does not reflect, as with adjusted prices. */
function adjustedPriceException({ close }: ClosedDay, { security, action }: SecurityAction): CloseException | null {
  const factor = shareFactor(action)?.toNumber();
  if (!factor || Math.max(factor, 1 / factor) < CLEAR_SPLIT) return null;
  const [before, after] = [security.lastClose(addDays(action.exDate, -1)), security.lastClose(close.date)];
  if (!before || after?.date !== close.date) return null;
  const move = after.price.div(before.price).toNumber();
  if (Math.abs(Math.log(move)) >= Math.abs(Math.log(move * factor)) / 2) return null;
  return {
    kind: "adjusted-prices",
    symbol: action.symbol,
    message: `${describeAction(action)}, but its close went from ${dollars(before.price)} to ${dollars(after.price)}, so the prices look adjusted for it already.`,
    cure: "Import prices as traded, or correct the action.",
  };
}

/** The splits since its last close, which this close is the first to reflect. */
function splitsInHalt(security: Security, date: MarketDate): ActionRow[] {
  const since = security.lastClose(addDays(date, -1))?.date ?? date;
  return security.actions.filter((action) => action.exDate > since && action.exDate < date && shareFactor(action));
}

function sameTerms(left: ActionRow, right: ActionRow): boolean {
  const [factor, other] = [shareFactor(left), shareFactor(right)];
  if (factor && other) return factor.eq(other) && !factor.eq(ONE);
  const sameAmount = left.amount !== null && Number(left.amount) === Number(right.amount);
  if (left.action !== right.action)
    return sameAmount && [left, right].every(({ action }) => action.endsWith("dividend"));
  return left.otherSymbol === right.otherSymbol && (sameAmount || left.otherSymbol !== null);
}

/** The same terms under two dates, or under two names, as a split and a stock dividend. */
function repeatException({ security, action }: SecurityAction): CloseException | null {
  const place = security.actions.indexOf(action);
  const since = addDays(action.exDate, -REPEAT_WITHIN_DAYS[action.action === "dividend" ? "dividend" : "other"]);
  const first = security.actions.slice(0, place).find((other) => other.exDate >= since && sameTerms(other, action));
  if (!first) return null;
  return {
    kind: "repeated-action",
    symbol: action.symbol,
    message: `${describeAction(action)} on ${formatDate(action.exDate)}, and the data has the same on ${formatDate(first.exDate)}. It would count twice.`,
    cure: "Withdraw the import that repeats it, or correct one of the two.",
  };
}

function jumpException({ edition }: Basis, { opening, close }: ClosedDay, security: Security): CloseException | null {
  const [from, to] = [opening.index.get(security), close.index.get(security)];
  if (!from || !to || from.price.isZero() || close.exits.includes(security)) return null;
  // A parent falls by the value of a child that has joined at zero.
  const children = opening.index.childrenOf(security).flatMap((child) => close.index.get(child) ?? []);
  const gain = sum([to, ...children].map(({ indexShares, price }) => indexShares.times(price))).minus(
    from.indexShares.times(from.price),
  );
  const [move, ofLevel] = [gain.div(from.indexShares.times(from.price)), gain.div(opening.index.value)];
  const { jump } = edition.maintenance;
  if (move.abs().lt(jump.move) || ofLevel.abs().lt(jump.ofLevel)) return null;
  const symbol = security.symbolOn(close.date);
  return {
    kind: "jump",
    symbol,
    message: `${symbol} went from ${dollars(from.price)} to ${dollars(to.price)} (${signed(formatPercent(move))}), which no action explains. It moves the level by ${signed(formatPercent(ofLevel))}.`,
    cure: "Correct the close, or import the missing action, or accept the move.",
  };
}

export function findExceptions(basis: Basis, day: ClosedDay): CloseException[] {
  // Most actions are dividends a quarter apart, and a backtest meets thousands.
  const lately = addDays(day.close.date, -2 * REPEAT_WITHIN_DAYS.other);
  const actions = day.opening.actions.filter(
    ({ action, follows }) => follows >= lately || action.action !== "dividend",
  );
  const ofActions = actions.flatMap((each) => repeatException(each) ?? adjustedPriceException(day, each) ?? []);
  const adjusted = actions.flatMap(({ security, action }) => (action.action === "dividend" ? [] : [security]));
  const inHalts = day.outliers.flatMap((security) =>
    splitsInHalt(security, day.close.date).flatMap((action) => adjustedPriceException(day, { security, action }) ?? []),
  );
  const named = [...new Map([...ofActions, ...inHalts].map((exception) => [exception.message, exception])).values()];
  const jumps = [...new Set([...day.outliers, ...adjusted])].flatMap(
    (security) => jumpException(basis, day, security) ?? [],
  );
  return [
    ...carriedExceptions(basis, day.close),
    ...named,
    ...jumps.filter(({ symbol }) => !named.some((exception) => exception.symbol === symbol)),
  ];
}
