import { formatDate } from "@/lib/core/format-date";
import { formatMoney, formatNumber } from "@/lib/core/format-number";
import { listed, shortName } from "@/lib/core/format-text";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { Defect } from "./defect";
import { apart, History, isStock } from "./history";

const ALIKE = 1.01;

/** The issuer, or else the company that its name gives. */
export function companyOf(security: Security, date: MarketDate): string | null {
  const { issuer, name } = security.attributesOn(date);
  const company = issuer ?? name;
  return company && shortName(company.replace(/\s+(Class|Series) [A-Z]\b.*$/, "")).toLowerCase();
}

function isAlike(own: History, other: History, day: number): boolean {
  const [count, otherCount] = [own.count(day), other.count(day)];
  return apart(count, otherCount) < ALIKE || apart(count * own.close(day), otherCount * other.close(day)) < ALIKE;
}

function wholeCompany(own: History, others: History[]): Defect[] {
  const { security } = own;
  const shared = own.counted.filter((day) => others.some((other) => !Number.isNaN(other.count(day))));
  const alike = shared.filter((day) => others.some((other) => isAlike(own, other, day)));
  const [first, last] = [alike[0], alike.at(-1)];
  if (first === undefined || last === undefined) return [];
  // Two true counts can cross by chance, but do not stay together.
  if (alike.length * 2 < shared.filter((day) => day >= first).length) return [];
  const [from, through] = [own.date(first), own.date(last)];
  const describe = (): string => {
    const twins = others.filter((other) => isAlike(own, other, last)).map((other) => other.security.symbolOn(through));
    const figures = `${formatMoney(own.count(last) * own.close(last))} on ${formatNumber(own.count(last))} shares`;
    return `It has the same share count or market cap as ${listed(twins)} of the same issuer (${figures} on ${formatDate(through)}). Each class probably carries the whole company, which then counts more than once.`;
  };
  return [{ kind: "share-class", security, from, through, remedy: { enter: "count", shares: null }, describe }];
}

/** Vendors often give every share class the market cap of the whole company. */
export function shareClassDefects(market: Market, date: MarketDate): Defect[] {
  const stocks = market.securities.filter((security) => isStock(security, date));
  return [...groupBy(stocks, (security) => companyOf(security, date))].flatMap(([company, classes]) => {
    if (company === null || classes.length < 2) return [];
    const histories = classes.map((security) => new History(market, security));
    return histories.flatMap((own) =>
      wholeCompany(
        own,
        histories.filter((other) => other !== own),
      ),
    );
  });
}
