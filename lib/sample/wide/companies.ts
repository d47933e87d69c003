import type { Company, Industry } from "../market/company";
import { randomFor, type Random } from "../market/random";
import { WIDE_PRICES } from "../story";
import { CAST } from "./cast";
import { inventedName } from "./names";
import { TRADES, type Trade } from "./trades";

const NASDAQ_SHARE = 0.56;

const isInfrastructure = ({ tags }: Industry): boolean => tags.some((tag) => tag.startsWith("infra-"));

/** In billions, near enough that of the American company of that rank. */
const marketCapAt = (rank: number): number => 9000 / (rank + 4) / (1 + (rank * rank) / 810_000);

function attributesOf({ noun, industry }: Trade, random: Random): Company["attributes"] {
  const exchange = random.between(0, 1) < NASDAQ_SHARE ? "NASDAQ" : "NYSE";
  if (noun === "Properties") return { exchange, structure: "reit" };
  if (!isInfrastructure(industry)) return { exchange };
  const [float, revenue] = [random.between(0.55, 1), random.between(0.44, 1)];
  return { exchange, free_float: float.toFixed(2), us_revenue_share: revenue.toFixed(2) };
}

function crowdCompany(trade: Trade, position: number): Company {
  const { noun, industry } = trade;
  const { word, symbol } = inventedName(position);
  const random = randomFor(`${symbol} company`);
  const builds = isInfrastructure(industry);
  const marketCap = marketCapAt(random.between(builds ? 80 : 0, 2200));
  return {
    symbol,
    name: `${word} ${noun} ${random.pick(["Inc.", "Corp.", "Co."])}`,
    industry,
    marketCap,
    price: (14 + 16 * Math.sqrt(marketCap)) * random.between(0.6, 1.7),
    attributes: attributesOf(trade, random),
    pricedFrom: builds ? WIDE_PRICES.infrastructureFrom : WIDE_PRICES.from,
  };
}

/** Enough companies for a universe of 2,000, with ten sectors and every industry that an index asks for. */
export function wideMarket(): Company[] {
  const crowd = TRADES.flatMap((trade) => Array.from({ length: trade.count }, () => trade)).map(crowdCompany);
  return [...crowd, ...CAST];
}
