import { formatDate, formatMoney, formatNumber, listed, shortName } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { Defect } from "./defect";
import { apart, countOn, isStock, type History } from "./history";

const ALIKE = 1.01;

/** The issuer, or else the company that its name gives. */
export function companyOf(security: Security, date: MarketDate): string | null {
  const { issuer, name } = security.attributesOn(date);
  const company = issuer ?? name;
  return company && shortName(company.replace(/\s+(Class|Series) [A-Z]\b.*$/, "")).toLowerCase();
}

function isAlike(own: History, other: Security, day: number): boolean {
  const count = own.count(day);
  const otherCount = countOn(other, day);
  return (
    apart(count, otherCount) < ALIKE ||
    apart(count * own.close(day), otherCount * other.prices.at("close", day)) < ALIKE
  );
}

/** Vendors often give every share class the market cap of the whole company. */
export function wholeCompany(own: History, classes: Security[] = []): Defect[] {
  const { security } = own;
  const others = classes.filter((other) => other !== security);
  if (others.length === 0) return [];
  const alike: number[] = [];
  let unlikeSince = 0;
  for (const day of own.counted) {
    if (others.some((other) => isAlike(own, other, day))) alike.push(day);
    else if (alike.length > 0 && others.some((other) => !Number.isNaN(countOn(other, day)))) unlikeSince += 1;
  }
  const [first, last] = [alike[0], alike.at(-1)];
  if (first === undefined || last === undefined) return [];
  // Two true counts can cross by chance, but do not stay together.
  if (alike.length < unlikeSince) return [];
  const [from, through] = [own.date(first), own.date(last)];
  const describe = (): string => {
    const twins = others.filter((other) => isAlike(own, other, last)).map((other) => other.symbolOn(through));
    const figures = `${formatMoney(own.count(last) * own.close(last))} on ${formatNumber(own.count(last))} shares`;
    return `It has the same share count or market cap as ${listed(twins)} of the same issuer (${figures} on ${formatDate(through)}). Each class probably carries the whole company, which then counts more than once.`;
  };
  return [{ kind: "share-class", security, from, through, remedy: { enter: "count", shares: null }, describe }];
}

/** For each stock whose company has several, all of them. */
export function shareClasses(market: Market, date: MarketDate): Map<Security, Security[]> {
  const stocks = market.securities.filter((security) => isStock(security, date));
  const classes = new Map<Security, Security[]>();
  for (const [company, own] of groupBy(stocks, (security) => companyOf(security, date)))
    if (company !== null && own.length > 1) for (const security of own) classes.set(security, own);
  return classes;
}
