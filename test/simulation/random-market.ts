import type { ActionKind, ActionRow } from "@/lib/core/records";
import { randomFor } from "@/lib/sample/market/random";
import { action, calendar, type PriceRow } from "../engine/invent-market";

export const DAYS = calendar.between("2022-01-03", "2024-12-31");

export interface RandomMarket {
  symbols: string[];
  prices: PriceRow[];
  actions: ActionRow[];
}

interface Company {
  symbol: string;
  price: number;
  shares: number;
  /** The count that the feed reports, and the day on which it catches up. */
  reported: number;
  lagsUntil: number;
  haltedUntil: number;
}

const EVENTS = [
  "split",
  "stock_dividend",
  "special_dividend",
  "rights",
  "spin_off",
  "merger",
  "delisting",
  "bankruptcy",
  "symbol_change",
  "halt",
  "halt",
  "issue",
  "listing",
] as const;

/** Three years in which every kind of action happens often. With `still`, a price moves only as an action makes it. */
export function randomMarket(seed: number, still = false): RandomMarket {
  const random = randomFor(`simulation ${seed}`);
  const market: RandomMarket = { symbols: [], prices: [], actions: [] };
  const round = (price: number) => Number(price.toPrecision(still ? 14 : 6));
  const newSymbol = () => `S${market.symbols.push(`S${market.symbols.length + 1}`)}`;
  const listed = new Set<Company>();
  const list = (price: number, shares = Math.round(random.between(1e7, 5e8))) => {
    const company = {
      symbol: newSymbol(),
      price: round(price),
      shares,
      reported: shares,
      lagsUntil: 0,
      haltedUntil: 0,
    };
    listed.add(company);
    return company;
  };
  for (let count = 0; count < 20; count += 1) list(random.between(20, 200));

  DAYS.forEach((date, day) => {
    const busy = new Set<Company>();
    for (const company of day < 3 ? [] : [...listed]) {
      if (!listed.has(company) || busy.has(company)) continue;
      const halted = company.haltedUntil >= day;
      const record = (kind: ActionKind, terms?: Parameters<typeof action>[3]) =>
        market.actions.push(action(date, company.symbol, kind, terms));
      const part = (least: number, most: number) => round(company.price * random.between(least, most));
      const scale = (factor: number, price = company.price / factor) => {
        Object.assign(company, {
          price,
          shares: Math.round(company.shares * factor),
          lagsUntil: day + Math.floor(random.between(0, 4)),
        });
      };
      const event = random.between(0, 1) < 0.015 ? random.pick(EVENTS) : null;
      const mayLeave = listed.size > 14;
      if (event) busy.add(company);
      if (event === "split") {
        const [after, before] =
          company.price > 40
            ? random.pick([
                [2, 1],
                [3, 2],
                [7, 1],
              ])
            : random.pick([
                [1, 3],
                [2, 7],
              ]);
        record("split", { ratio: `${after}:${before}` });
        scale(after! / before!);
      } else if ((event === "delisting" || event === "bankruptcy") && mayLeave) {
        record(event, still || random.pick([true, false]) ? {} : { amount: random.pick([0, part(0.1, 1.2)]) });
        listed.delete(company);
        continue;
      } else if (halted) continue;
      else if (event === "stock_dividend") {
        record(event, { ratio: "0.05" });
        scale(1.05);
      } else if (event === "special_dividend") {
        const amount = part(0.02, 0.3);
        record(event, { amount });
        company.price -= amount;
      } else if (event === "rights") {
        const amount = part(0.5, 1.2);
        record(event, { ratio: "1:4", amount });
        if (amount < company.price) scale(1.25, (company.price + amount / 4) / 1.25);
      } else if (event === "spin_off") {
        const amount = part(0.05, 0.4);
        const child = list(amount * 2, Math.round(company.shares / 2));
        busy.add(child);
        record(event, { ratio: "1:2", amount, other: child.symbol });
        company.price -= amount;
      } else if (event === "merger" && mayLeave) {
        const buyer = random.pick([...listed].filter((other) => !busy.has(other)));
        const ratio = random.pick(["", "0.4", "1.25"]) || undefined;
        record(event, { ratio, other: buyer.symbol });
        buyer.shares += Math.round(company.shares * Number(ratio ?? 0));
        busy.add(buyer);
        listed.delete(company);
        continue;
      } else if (event === "symbol_change") {
        const other = newSymbol();
        record(event, { other });
        company.symbol = other;
      } else if (event === "halt") company.haltedUntil = day + Math.floor(random.between(1, 15));
      else if (event === "issue") company.shares = Math.round(company.shares * random.between(0.85, 1.3));
      else if (event === "listing") busy.add(list(random.between(10, 50)));

      if (company.haltedUntil < day && event !== "symbol_change" && random.between(0, 1) < 0.015) {
        const amount = part(0.002, 0.02);
        record("dividend", { amount });
        company.price -= amount;
      }
    }
    for (const company of listed) {
      if (company.haltedUntil >= day && day > 0) continue;
      company.price = round(company.price * (still ? 1 : 1 + 0.02 * random.shock()));
      if (day >= company.lagsUntil) company.reported = company.shares;
      market.prices.push({
        date,
        symbol: company.symbol,
        close: company.price,
        volume: 100_000,
        shares: company.reported,
      });
    }
  });
  return market;
}
