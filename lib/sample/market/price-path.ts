import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import { SIZED_ON, type Company } from "./company";
import { randomFor } from "./random";
import { sampleDays } from "./sample-days";

const MARKET = { drift: 0.0008, volatility: 0.008 };
const THEME_VOLATILITY = 0.007;
const TAKEOVER_PREMIUM = 1.22;

const drawn = new Map<string, number[]>();

/** The last days of a stream that companies share. Every history ends on the same day, so their shocks line up. */
function shocks(name: string, days: number): number[] {
  const all = drawn.get(name) ?? Array.from(sampleDays(), randomFor(name).shock);
  drawn.set(name, all);
  return all.slice(-days);
}

/** Daily return = beta × the market's + the theme's + its own, which is wilder in a small company. */
function freePath({ symbol, industry, marketCap }: Company, days: number): number[] {
  const random = randomFor(`${symbol} returns`);
  const beta = random.between(0.8, 1.3);
  const ownVolatility = 0.007 + 0.008 / Math.sqrt(1 + marketCap);
  const theme = shocks(`${industry.theme} theme`, days);
  let level = 1;
  return shocks("market", days).map((shock, day) => {
    const market = MARKET.drift + MARKET.volatility * shock;
    level *= 1 + beta * market + THEME_VOLATILITY * (theme[day] ?? 0) + ownVolatility * random.shock();
    return level;
  });
}

/** Bends a path through given closes, spreading each correction evenly over the days between them. */
function bendThrough(path: number[], dates: MarketDate[], closes: Record<MarketDate, number>): number[] {
  const pins = Object.entries(closes)
    .map(([date, close]) => {
      const day = dates.indexOf(date);
      return { day, scale: close / defined(path[day], `a trading day on ${date}`) };
    })
    .sort((left, right) => left.day - right.day);
  return path.map((level, day) => {
    const before = pins.findLast((pin) => pin.day <= day);
    const after = pins.find((pin) => pin.day > day);
    if (!before || !after) return level * defined(before ?? after, "a close to go through").scale;
    return level * (before.scale + ((after.scale - before.scale) * (day - before.day)) / (after.day - before.day));
  });
}

/** A close for each date, per share of `SIZED_ON`. */
export function pricePath(company: Company, dates: MarketDate[]): number[] {
  const { symbol, price, closes, takeover } = company;
  const path = freePath(company, dates.length);
  if (!takeover) return bendThrough(path, dates, { ...closes, [SIZED_ON]: price });

  const { agreedOn, exDate, offer } = takeover;
  const [agreed, gone] = [dates.indexOf(agreedOn), dates.indexOf(exDate)];
  const random = randomFor(`${symbol} spread`);
  return bendThrough(path, dates, { ...closes, [agreedOn]: offer / TAKEOVER_PREMIUM }).map((close, day) =>
    day < agreed ? close : offer * (1 - ((gone - day) / (gone - agreed)) * random.between(0.025, 0.035)),
  );
}
