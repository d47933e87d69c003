import { Decimal, type DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import type { Holding } from "../composition/positions";
import type { Market } from "../market/market";
import type { Levels } from "./close-day";
import type { IndexAtClose } from "./open-day";
import { PricedIndex, type PricedPosition } from "./priced-index";

export type StoredPosition = Holding & { price: DecimalText; count?: DecimalText };

export interface StoredLevels {
  price: DecimalText;
  total: DecimalText;
  net: DecimalText;
  divisor: DecimalText;
}

/** All that the next close needs of one, as plain data. */
export interface StoredClose extends StoredLevels {
  date: MarketDate;
  positions: StoredPosition[];
}

export function storedLevels({ price, total, net, divisor }: Levels & IndexAtClose): StoredLevels {
  return { price: price.toString(), total: total.toString(), net: net.toString(), divisor: divisor.toString() };
}

export function storeClose(close: Levels & IndexAtClose): StoredClose {
  const { date, index } = close;
  const positions = index.positions.map(({ security, indexShares, price, count }) => ({
    id: security.id,
    symbol: security.symbolOn(date),
    indexShares: indexShares.toString(),
    price: price.toString(),
    ...(count && { count: count.toString() }),
  }));
  return { date, ...storedLevels(close), positions };
}

export function restorePositions(market: Market, positions: StoredPosition[]): PricedPosition[] {
  return positions.map(({ id, indexShares, price, count }) => ({
    security: market.byId(id),
    indexShares: new Decimal(indexShares),
    price: new Decimal(price),
    count: count === undefined ? undefined : new Decimal(count),
  }));
}

export function restoreLevels({ price, total, net, divisor }: StoredLevels): Levels & Pick<IndexAtClose, "divisor"> {
  return { price: new Decimal(price), total: new Decimal(total), net: new Decimal(net), divisor: new Decimal(divisor) };
}

export function restoreClose(market: Market, stored: StoredClose): Levels & IndexAtClose {
  return {
    date: stored.date,
    index: PricedIndex.of(restorePositions(market, stored.positions)),
    ...restoreLevels(stored),
  };
}
