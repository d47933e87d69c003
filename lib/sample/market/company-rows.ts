import { monthNumberOf, monthOf, yearOf, type MarketDate } from "@/lib/core/market-date";
import { SIZED_ON, type Company } from "./company";
import { pricePath } from "./price-path";
import { randomFor } from "./random";

export type Row = Record<string, string | number | null>;

const quarterOf = (date: MarketDate): number => yearOf(date) * 4 + Math.ceil(monthNumberOf(date) / 3);

/** Shares of `SIZED_ON` in one share of the date. */
function unitOn({ split }: Company, date: MarketDate): number {
  const factorBy = (day: MarketDate): number => (split && split.exDate <= day ? split.ratio : 1);
  return factorBy(SIZED_ON) / factorBy(date);
}

function isListedOn({ attributes, takeover }: Company, date: MarketDate): boolean {
  return date >= (attributes?.listed_on ?? date) && (!takeover || date < takeover.exDate);
}

export function securityRows({ symbol, name, industry, attributes, flagged, takeover }: Company): Row[] {
  const random = randomFor(`${symbol} listing`);
  const row = {
    symbol,
    as_of: null,
    name,
    issuer: name,
    exchange: random.pick(["NYSE", "NYSE", "NASDAQ"]),
    type: "common",
    country: "US",
    icb: industry.icb,
    icb_legacy: industry.icbLegacy,
    sector: industry.sector,
    tags: industry.tags.join(";"),
    listed_on: `${Math.floor(random.between(1999, 2022))}-${random.pick(["03-16", "05-11", "10-19"])}`,
    options: "yes",
    surveillance_agreement: "no",
    flags: null,
    ...attributes,
  };
  const change = takeover ? { from: takeover.agreedOn, flag: "pending-deal" } : flagged;
  return change ? [row, { ...row, as_of: change.from, flags: change.flag }] : [row];
}

export function priceRows(company: Company, dates: MarketDate[]): Row[] {
  const { symbol, marketCap, price, dailyVolume, dailyVolumeIn, specialDividend, shareChange } = company;
  const random = randomFor(`${symbol} trading`);
  const shares = (marketCap * 1e9) / price;
  const usualVolume = dailyVolume ?? shares * random.between(0.006, 0.013);
  const buybackPerQuarter = random.between(-0.002, 0.007);
  const path = pricePath(company, dates);
  return dates.flatMap((date, day) => {
    if (!isListedOn(company, date)) return [];
    const [close = price, previous = close] = [path[day], path[day - 1]];
    const unpaid = specialDividend && date < specialDividend.exDate ? specialDividend.amount : 0;
    const activity = random.between(0.55, 1.1) + 12 * Math.abs(close / previous - 1);
    const count = shares * (1 + buybackPerQuarter * (quarterOf(SIZED_ON) - quarterOf(date)));
    const issued = shareChange && date >= shareChange.from ? shareChange.factor : 1;
    const unit = unitOn(company, date);
    return {
      date,
      symbol,
      close: ((close + unpaid) * unit).toFixed(2),
      volume: Math.round(((dailyVolumeIn?.[monthOf(date)] ?? usualVolume) * activity) / unit),
      shares_outstanding: Math.round((count * issued) / unit),
    };
  });
}

/** Most companies of any size pay each quarter, on the first trading day from a day of their own. */
function dividendRows(company: Company, dates: MarketDate[]): Row[] {
  const random = randomFor(`${company.symbol} dividends`);
  const amount = (company.price * random.between(0.006, 0.026)) / 4;
  const [monthOfQuarter, dayOfMonth] = [random.pick([0, 1, 2]), random.pick(["05", "09", "14", "20"])];
  if (company.marketCap < 1 || random.between(0, 1) < 0.2) return [];
  return [...new Set(dates.map(monthOf))]
    .filter((month) => monthNumberOf(month) % 3 === monthOfQuarter)
    .flatMap((month) => dates.find((date) => date >= `${month}-${dayOfMonth}`) ?? [])
    .filter((date) => isListedOn(company, date))
    .map((date) => ({ ex_date: date, action: "dividend", amount: (amount * unitOn(company, date)).toFixed(2) }));
}

export function actionRows(company: Company, dates: MarketDate[]): Row[] {
  const { symbol, split, specialDividend: special, takeover } = company;
  return [
    ...dividendRows(company, dates),
    ...(split ? [{ ex_date: split.exDate, action: "split", ratio: split.ratio }] : []),
    ...(special ? [{ ex_date: special.exDate, action: "special_dividend", amount: special.amount }] : []),
    ...(takeover ? [{ ex_date: takeover.exDate, action: "merger", amount: takeover.offer }] : []),
  ].map((row) => ({ symbol, ...row }));
}
