import { Decimal, ONE, sum, ZERO, type DecimalText } from "@/lib/core/decimal";
import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { LevelRow } from "../levels/level-rows";

const TRADING_DAYS_A_YEAR = 252;
const DAYS_A_YEAR = 365.25;

export interface SeriesStatistics {
  return: DecimalText;
  /** Null for less than a year, which it would overstate. */
  yearlyReturn: DecimalText | null;
  /** The sample deviation of daily returns × √252. Null with fewer than two returns. */
  volatility: DecimalText | null;
  /** The largest fall from an earlier peak, as a negative share. */
  drawdown: { depth: DecimalText; peak: MarketDate; trough: MarketDate; recovered: MarketDate | null };
}

export interface Statistics {
  price: SeriesStatistics;
  total: SeriesStatistics;
  net: SeriesStatistics;
  /** One-way, summed over every change. */
  turnover: DecimalText;
  yearlyTurnover: DecimalText | null;
}

interface Point {
  date: MarketDate;
  level: Decimal;
}

const text = (value: Decimal): DecimalText => value.toSignificantDigits(16).toString();

function drawdownOf(points: Point[]): SeriesStatistics["drawdown"] {
  let high = defined(points[0], "a first level");
  let worst = { depth: ZERO, peak: high, trough: high };
  for (const point of points) {
    if (point.level.gte(high.level)) high = point;
    const depth = point.level.div(high.level).minus(ONE);
    if (depth.lt(worst.depth)) worst = { depth, peak: high, trough: point };
  }
  const { depth, peak, trough } = worst;
  const recovered = points.find(({ date, level }) => date > trough.date && level.gte(peak.level))?.date ?? null;
  return { depth: text(depth), peak: peak.date, trough: trough.date, recovered };
}

function volatilityOf(points: Point[]): DecimalText | null {
  const returns = points.slice(1).map(({ level }, at) => level.div(points[at]?.level ?? level).minus(ONE));
  if (returns.length < 2) return null;
  const mean = sum(returns).div(returns.length);
  const variance = sum(returns.map((each) => each.minus(mean).pow(2))).div(returns.length - 1);
  return text(variance.times(TRADING_DAYS_A_YEAR).sqrt());
}

/** Days in `gaps` have no prices, and are left out of the daily returns. */
export function riskOf(
  levels: { date: MarketDate; level: DecimalText }[],
  gaps: MarketDate[],
): Pick<SeriesStatistics, "volatility" | "drawdown"> {
  const points = levels.map(({ date, level }) => ({ date, level: new Decimal(level) }));
  return { volatility: volatilityOf(points.filter(({ date }) => !gaps.includes(date))), drawdown: drawdownOf(points) };
}

export function statisticsOf(levels: LevelRow[], turnovers: DecimalText[], gaps: MarketDate[]): Statistics {
  const [first, last] = [defined(levels[0], "a first level"), defined(levels.at(-1), "a last level")];
  const days = (Date.parse(last.date) - Date.parse(first.date)) / 864e5;
  const years = days >= 365 ? new Decimal(days).div(DAYS_A_YEAR) : null;
  const ofSeries = (series: "price" | "total" | "net"): SeriesStatistics => {
    const points = levels.map((row) => ({ date: row.date, level: row[series] }));
    const growth = new Decimal(last[series]).div(first[series]);
    return {
      return: text(growth.minus(ONE)),
      yearlyReturn: years && text(growth.pow(ONE.div(years)).minus(ONE)),
      ...riskOf(points, gaps),
    };
  };
  const turnover = sum(turnovers.map((each) => new Decimal(each)));
  return {
    price: ofSeries("price"),
    total: ofSeries("total"),
    net: ofSeries("net"),
    turnover: text(turnover),
    yearlyTurnover: years && text(turnover.div(years)),
  };
}
