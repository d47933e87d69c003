import { agree, Decimal, ONE, settled, sum, type DecimalText } from "@/lib/core/decimal";
import { formatDate } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import { compareText } from "@/lib/core/order";
import { defined, invariant, Refusal } from "@/lib/core/problems";
import { sureDigits } from "../comparison";
import type { Position } from "../composition/positions";
import { requireQuote, type Constituent } from "../composition/weigh";
import type { Quote, Security } from "../market/security";
import type { Stage } from "../rulebook/schema";
import { applyStages, type StageResult } from "./apply-stages";
import { describeStage } from "./describe-stage";

export interface WeightingDates {
  pricesOn: MarketDate;
  sharesOn: MarketDate;
}

export interface TargetConstituent extends Constituent {
  sharesOutstanding: DecimalText;
  marketCap: DecimalText;
  initialWeight: DecimalText;
}

/** Lists of weights follow the order of the constituents. */
export interface StageExplanation {
  rule: string;
  cap: DecimalText;
  exempt: string[];
  floor?: DecimalText;
  rounds: { capped: string[]; floored?: string[]; excess: DecimalText; weights: DecimalText[] }[];
  weights: DecimalText[];
}

export interface Weighting {
  /** Largest market cap first. */
  constituents: TargetConstituent[];
  notional: DecimalText;
  stages: StageExplanation[];
}

interface SizedConstituent {
  security: Security;
  symbol: string;
  quote: Quote;
  shares: Decimal;
  marketCap: Decimal;
}

const text = (value: Decimal): DecimalText => sureDigits(value).toString();

function size(security: Security, { pricesOn, sharesOn }: WeightingDates): SizedConstituent {
  const symbol = security.symbolOn(pricesOn);
  const quote = requireQuote(security, pricesOn);
  const counted = security.sharesOn(sharesOn);
  if (!counted) {
    const message = `${symbol} has no share count on or before ${formatDate(sharesOn)}. Import prices with shares_outstanding or market_cap.`;
    throw new Refusal("missing-data", message);
  }
  const shares = security.carryShares(counted, sharesOn, pricesOn);
  return { security, symbol, quote, shares, marketCap: sureDigits(shares.times(quote.price)) };
}

function explainStage({ stage, exempt, rounds, weights }: StageResult, symbols: string[]): StageExplanation {
  return {
    rule: describeStage(stage),
    cap: stage.cap,
    ...(stage.floor && { floor: stage.floor }),
    exempt: symbols.slice(0, exempt),
    rounds: rounds.map((round) => ({
      capped: round.capped.map((position) => defined(symbols[position], "a capped member")),
      ...(stage.floor && { floored: round.floored.map((position) => defined(symbols[position], "a floored member")) }),
      excess: text(round.excess),
      weights: round.weights.map(text),
    })),
    weights: weights.map(text),
  };
}

export interface WeightingOptions {
  /** In place of market-cap weights. */
  weights?: Map<Security, Decimal>;
  /** In place of the constituents' total market cap, in dollars. */
  notional?: Decimal;
  wholeShares?: boolean;
}

/** Market-cap weights through the capping stages. Index shares = weight × notional / price. */
export function weightConstituents(
  members: Security[],
  stages: Stage[],
  dates: WeightingDates,
  options: WeightingOptions = {},
): { weighting: Weighting; positions: Position[] } {
  const sized = members
    .map((security) => size(security, dates))
    .sort((left, right) => right.marketCap.cmp(left.marketCap) || compareText(left.symbol, right.symbol));
  const totalCap = sum(sized.map(({ marketCap }) => marketCap));
  const notional = options.notional ?? totalCap;
  const initial = sized.map(({ security, marketCap }) => options.weights?.get(security) ?? marketCap.div(totalCap));
  const results = applyStages(initial, stages);
  const weights = results.at(-1)?.weights ?? initial;
  invariant(agree(sum(weights), ONE), "target weights add to one");
  for (const { stage, exempt, weights: capped } of results) {
    invariant(
      capped.slice(exempt).every((weight) => weight.lte(stage.cap) && weight.gte(stage.floor ?? 0)),
      "every weight is within its limits",
    );
  }

  const targets = sized.map((constituent, position) => {
    const weight = defined(weights[position], "a weight");
    const shares = settled(weight.times(notional).div(constituent.quote.price));
    return {
      ...constituent,
      weight,
      indexShares: options.wholeShares ? shares.toDecimalPlaces(0, Decimal.ROUND_HALF_UP) : shares,
    };
  });
  const constituents = targets.map(({ security, quote, shares, marketCap, weight, indexShares }) => ({
    ...security.refOn(dates.pricesOn),
    weight: text(weight),
    indexShares: indexShares.toString(),
    price: quote.price.toString(),
    stale: quote.date !== dates.pricesOn,
    sharesOutstanding: shares.toString(),
    marketCap: marketCap.toString(),
    initialWeight: text(marketCap.div(totalCap)),
  }));
  const symbols = sized.map(({ symbol }) => symbol);
  return {
    weighting: {
      constituents,
      notional: text(notional),
      stages: results.map((result) => explainStage(result, symbols)),
    },
    positions: targets.map(({ security, indexShares }) => ({ security, indexShares })),
  };
}
