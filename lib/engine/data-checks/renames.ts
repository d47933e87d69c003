import { formatDate } from "@/lib/core/format";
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

/** What a new listing is known by on its first day. */
interface Newcomer {
  security: Security;
  listed: MarketDate;
  close: number;
  count: number;
  company: string | null;
}

function asNewcomer(security: Security): Newcomer[] {
  const { firstPriceDate: listed, prices } = security;
  // Securities listed on the data's first day cannot be renames.
  if (!listed || prices.first === 0) return [];
  // A new symbol's count is often blank for its first days.
  const count = (security.sharesOn(listed) ?? security.sharesOn(addDays(listed, 7)))?.toNumber() ?? NaN;
  return [{ security, listed, close: prices.at("close", prices.first), count, company: companyOf(security, listed) }];
}

/** For the newcomers of one day: why each looks like the security that left, or null if it does not. */
function likenessTo(gone: Security, listed: MarketDate): (newcomer: Newcomer) => string | null {
  const [was, company] = [gone.attributesOn(listed), companyOf(gone, listed)];
  const count = gone.sharesOn(listed)?.toNumber() ?? NaN;
  return (newcomer) => {
    // A company's warrants and notes carry its share count too.
    if (isStock(gone, listed) !== isStock(newcomer.security, listed)) return null;
    const is = newcomer.security.attributesOn(listed);
    if ((was.cusip && was.cusip === is.cusip) || (was.isin && was.isin === is.isin)) return "the same CUSIP or ISIN";
    if (apart(count, newcomer.count) < SAME_COUNT) return "the same share count";
    return company !== null && company === newcomer.company && was.type === is.type ? "the same issuer" : null;
  };
}

/** The listings of the next days that look like it, the nearest in price first. */
function lookalikes(gone: Security, byFirstDay: Map<number, Newcomer[]>): { newcomer: Newcomer; why: string }[] {
  const { prices } = gone;
  const lastClose = prices.at("close", prices.last);
  const gap = ({ close }: Newcomer): number => apart(lastClose, close);
  return DAYS_APART.flatMap((days) => {
    const near = byFirstDay.get(prices.last + 1 + days)?.filter((each) => gap(each) < NEAR_PRICE) ?? [];
    if (!near[0]) return [];
    const likeness = likenessTo(gone, near[0].listed);
    return near.flatMap((newcomer) => {
      const why = likeness(newcomer);
      return why ? [{ newcomer, why }] : [];
    });
  }).sort((left, right) => gap(left.newcomer) - gap(right.newcomer));
}

/** A feed shows a change of symbol as a delisting and a new listing, which takes a constituent out of its index. */
export function renames({ securities }: Market): Defect[] {
  const byFirstDay = groupBy(securities.flatMap(asNewcomer), ({ security }) => security.prices.first);
  return securities.flatMap((security): Defect[] => {
    const { leaving } = security;
    if (leaving?.action !== "delisting" || !security.firstPriceDate) return [];
    for (const { newcomer, why } of lookalikes(security, byFirstDay)) {
      const { listed } = newcomer;
      const otherSymbol = newcomer.security.symbolOn(listed);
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
