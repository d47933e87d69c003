import { Decimal, sum, ZERO, type DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { Basis } from "../basis";
import { cachedOn } from "../cache";
import { sureDigits } from "../comparison";
import type { Constituent } from "../composition/weigh";
import type { Security } from "../market/security";
import { withMarketCaps } from "./entrants";
import type { Entrant } from "./pool";
import type { Selected } from "./select-constituents";

export interface SectorWeight {
  sector: string | null;
  index: DecimalText;
  market: DecimalText;
}

function listedStocks({ market, assumptions }: Basis, date: MarketDate): Entrant[] {
  const stocks = market.securities.filter((security) => {
    const type = security.isListedOn(date) && security.attributeOn("type", date, assumptions);
    return type === "common" || type === "ordinary";
  });
  return withMarketCaps(stocks, date).entrants;
}

/**
 * The index's weight in each sector, beside that sector's share of the market's cap. The market is the universe where
 * that is the largest so many, and otherwise every listed stock, since screens on a theme leave no market.
 */
export function sectorWeights(
  basis: Basis,
  { request, universe }: Selected,
  constituents: Constituent[],
): SectorWeight[] {
  const { reference, selection } = request;
  const sectorOf = (security: Security): string | null => security.attributeOn("sector", reference, basis.assumptions);
  const held = groupBy(constituents, ({ id }) => sectorOf(basis.market.byId(id)));
  const inMarket = cachedOn(universe, ["sectors"], () => {
    const stocks = selection.largest ? universe.entrants : listedStocks(basis, reference);
    const sectors = [...groupBy(stocks, ({ security }) => sectorOf(security))];
    return new Map(sectors.map(([sector, own]) => [sector, sum(own.map(({ marketCap }) => marketCap))]));
  });
  const sizes = [...new Set([...inMarket.keys(), ...held.keys()])].map((sector) => ({
    sector,
    size: inMarket.get(sector) ?? ZERO,
  }));
  const total = sum(sizes.map(({ size }) => size));
  return sizes
    .sort((left, right) => right.size.cmp(left.size))
    .map(({ sector, size }) => ({
      sector,
      index: sum((held.get(sector) ?? []).map(({ weight }) => new Decimal(weight)))
        .toSignificantDigits(20)
        .toString(),
      market: size.isZero() ? "0" : sureDigits(size.div(total)).toString(),
    }));
}
