import type { ActionRow } from "@/lib/core/records";
import { DAYS, type RandomMarket } from "./random-market";

// The checker. It uses nothing of the engine, and knows no divisor: it owns shares, and does what an owner would.

export interface Habits {
  keepsChildren: boolean;
  /** The share of each dividend that it reinvests. The rest it spends. */
  reinvests: number;
  reinvestsAt: "open" | "close";
}

export interface HolderReview {
  reference: string;
  effective: string;
}

const ratioOf = ({ ratio }: ActionRow) => Number(ratio!.newShares) / Number(ratio!.oldShares);

/** What $1,000 is worth at each close, held in equal amounts of every listed company as of each review's reference date. */
export function holderValues({ prices, actions }: RandomMarket, reviews: HolderReview[], habits: Habits): number[] {
  const last = new Map<string, number>();
  let owned = new Map<string, number>();
  let wanted = new Map<string, number>();
  const worth = () => [...owned].reduce((total, [symbol, shares]) => total + shares * last.get(symbol)!, 0);
  /** Buys or sells a little of everything, until the holding is worth that much. */
  const resize = (value: number) => {
    const factor = value / worth();
    for (const [symbol, shares] of owned) owned.set(symbol, shares * factor);
  };
  const equalAmounts = () => new Map([...last].map(([symbol, price]) => [symbol, 1 / price]));
  const times = (shares: Map<string, number>, symbol: string, factor: number) =>
    shares.has(symbol) && shares.set(symbol, shares.get(symbol)! * factor);

  let row = 0;
  return DAYS.map((date, day) => {
    const before = day === 0 ? 1000 : worth();
    if (reviews.some(({ effective }) => effective === date)) {
      owned = new Map(wanted);
      resize(before);
    }
    const today = actions.filter(({ exDate }) => exDate === date);
    for (const action of today.filter((each) => each.action !== "dividend")) {
      const { symbol, otherSymbol: other } = action;
      const [price, shares, amount] = [last.get(symbol)!, owned.get(symbol), Number(action.amount)];
      if (action.action === "split" || action.action === "stock_dividend") {
        const factor = ratioOf(action) + (action.action === "split" ? 0 : 1);
        for (const each of [owned, wanted]) times(each, symbol, factor);
        last.set(symbol, price / factor);
      } else if (action.action === "rights") {
        if (amount >= price) continue;
        times(owned, symbol, 1 + ratioOf(action));
        last.set(symbol, (price + ratioOf(action) * amount) / (1 + ratioOf(action)));
      } else if (action.action === "spin_off" && habits.keepsChildren && shares) {
        owned.set(other!, shares * ratioOf(action));
        last.set(other!, 0);
      } else if (action.action === "special_dividend" || action.action === "spin_off") last.set(symbol, price - amount);
      else if (action.action === "symbol_change") {
        for (const each of [owned, wanted, last])
          if (each.has(symbol)) each.set(other!, each.get(symbol)!).delete(symbol);
      } else {
        if (action.ratio && shares && owned.has(other!))
          owned.set(other!, owned.get(other!)! + shares * ratioOf(action));
        for (const each of [owned, wanted, last]) each.delete(symbol);
      }
    }
    // Cash that came in is reinvested, and cash for rights is raised, across all that it owns.
    if (day > 0) resize(before);
    const cash =
      habits.reinvests *
      today.reduce(
        (total, { action, symbol, amount }) =>
          total + (action === "dividend" ? (owned.get(symbol) ?? 0) * Number(amount) : 0),
        0,
      );

    for (; prices[row]?.date === date; row += 1) last.set(prices[row]!.symbol, prices[row]!.close);
    if (day === 0) {
      owned = equalAmounts();
      resize(before);
    }
    if (reviews.some(({ reference }) => reference === date)) wanted = equalAmounts();
    for (const { action, symbol, exDate, amount } of actions) {
      const settles =
        exDate === DAYS[day + 1] && (action === "delisting" || action === "bankruptcy") && amount !== null;
      if (settles && owned.has(symbol)) last.set(symbol, Number(amount));
    }
    // At the open, the cash buys at prices that have just fallen by the dividends.
    resize(habits.reinvestsAt === "close" ? worth() + cash : worth() * (1 + cash / (before - cash)));
    return worth();
  });
}
