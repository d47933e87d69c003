import { settled, sum } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { sureDigits } from "@/lib/engine/comparison";
import type { PricedPosition } from "@/lib/engine/levels/priced-index";
import type { Sheet } from "@/lib/workbook/write-sheet";

type Cell = Sheet["rows"][number][number];

interface Listing {
  indexSymbol: string;
  /** The day that the file is for, and that of its prices. */
  date: MarketDate;
  pricesOf: MarketDate;
  positions: PricedPosition[];
  /** Columns after the usual ones. */
  more: Record<string, Cell | ((position: PricedPosition) => Cell)>;
}

/** The heaviest first. It reads back as holdings. */
export function constituentSheet({ indexSymbol, date, pricesOf, positions, more }: Listing): Sheet {
  const valued = positions.map((position) => ({ position, value: position.indexShares.times(position.price) }));
  const total = sum(valued.map(({ value }) => value));
  const rows = valued
    .sort(
      (left, right) =>
        right.value.cmp(left.value) || compareText(left.position.security.id, right.position.security.id),
    )
    .map(({ position, value }) => {
      const { security, price, indexShares } = position;
      const { name, cusip, isin } = security.attributesOn(date);
      return [
        indexSymbol,
        date,
        security.symbolOn(date),
        name,
        cusip,
        isin,
        settled(price).toString(),
        security.lastClose(pricesOf)?.date ?? null,
        indexShares.toString(),
        sureDigits(value).toString(),
        sureDigits(value.div(total)).toString(),
        ...Object.values(more).map((cell) => (typeof cell === "function" ? cell(position) : cell)),
      ];
    });
  const header = [
    "index",
    "date",
    "symbol",
    "name",
    "cusip",
    "isin",
    "price",
    "price_date",
    "index_shares",
    "market_value",
    "weight",
  ];
  return { header: [...header, ...Object.keys(more)], rows, text: ["index"] };
}
