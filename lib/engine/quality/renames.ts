import { formatDate } from "@/lib/core/format-date";
import { addDays, earlier, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { ActionRow } from "@/lib/core/records";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { Defect } from "./defect";
import { apart, isStock } from "./history";
import { companyOf } from "./share-classes";

const DAYS_APART = [0, 1, 2, 3];
const SAME_COUNT = 1.0001;
const NEAR_PRICE = 1.25;

const priceGap = ({ prices: gone }: Security, { prices: newcomer }: Security): number =>
  apart(gone.at("close", gone.last), newcomer.at("close", newcomer.first));

/** Why the newcomer looks like the security that left, or null if it does not. */
function likeness(gone: Security, newcomer: Security, listed: MarketDate): string | null {
  // A company's warrants and notes carry its share count too.
  if (priceGap(gone, newcomer) >= NEAR_PRICE || isStock(gone, listed) !== isStock(newcomer, listed)) return null;
  const [was, is] = [gone.attributesOn(listed), newcomer.attributesOn(listed)];
  if ((was.cusip && was.cusip === is.cusip) || (was.isin && was.isin === is.isin)) return "the same CUSIP or ISIN";
  const count = gone.sharesOn(listed)?.toNumber() ?? NaN;
  // A new symbol's count is often blank for its first days.
  const newCount = (newcomer.sharesOn(listed) ?? newcomer.sharesOn(addDays(listed, 7)))?.toNumber() ?? NaN;
  if (apart(count, newCount) < SAME_COUNT) return "the same share count";
  const company = companyOf(gone, listed);
  return company !== null && company === companyOf(newcomer, listed) && was.type === is.type ? "the same issuer" : null;
}

/** A feed shows a change of symbol as a delisting and a new listing, which takes a member out of its index. */
export function renames({ securities }: Market): Defect[] {
  const byFirstDay = groupBy(securities, ({ prices }) => prices.first);
  return securities.flatMap((security): Defect[] => {
    const { leaving, prices } = security;
    if (leaving?.action !== "delisting" || !security.firstPriceDate) return [];
    for (const newcomer of DAYS_APART.flatMap((days) => byFirstDay.get(prices.last + 1 + days) ?? []).sort(
      (left, right) => priceGap(security, left) - priceGap(security, right),
    )) {
      const listed = newcomer.firstPriceDate;
      const why = listed && likeness(security, newcomer, listed);
      if (!listed || !why) continue;
      const otherSymbol = newcomer.symbolOn(listed);
      if (otherSymbol === leaving.symbol) continue;
      const exDate = earlier(leaving.exDate, listed);
      const action: ActionRow = { ...leaving, exDate, action: "symbol_change", amount: null, otherSymbol };
      const describe = (): string =>
        `It is delisted on ${formatDate(leaving.exDate)}, and ${otherSymbol} starts on ${formatDate(listed)} with ${why} and a like price. It was probably renamed.`;
      const remedy = { enter: "action", action, replaces: leaving } as const;
      return [{ kind: "renamed", security, from: exDate, through: exDate, remedy, describe }];
    }
    return [];
  });
}
