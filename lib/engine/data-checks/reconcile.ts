import { Decimal, sum, ZERO, type DecimalText } from "@/lib/core/decimal";
import { formatDate, formatPercent, listed } from "@/lib/core/format";
import { compareText, groupBy } from "@/lib/core/order";
import type { HoldingRow } from "@/lib/core/records";
import { sureDigits } from "../comparison";
import type { WeightedIndex } from "../composition/weigh";
import type { Market } from "../market/market";
import type { Security } from "../market/security";

export const MATCH_KINDS = ["missing", "extra", "differs", "agrees"] as const;

export interface ReconciledRow {
  symbol: string;
  name: string | null;
  /** Missing from the file, or extra in it. */
  standing: (typeof MATCH_KINDS)[number];
  /** False for a symbol that is not in the market data. */
  known: boolean;
  ours: DecimalText | null;
  theirs: DecimalText | null;
  /** The file's weight less the index's. */
  difference: DecimalText | null;
  note: string | null;
}

export interface Reconciliation {
  /** What the file gives to compare. */
  by: "weights" | "shares" | "symbols";
  /** Breaks first, the largest first. */
  rows: ReconciledRow[];
  /** Σ |difference| / 2: the share of the fund that would have to be traded. */
  apart: DecimalText | null;
  notes: string[];
}

const WHOLE_ENOUGH = "0.0005";

interface Line {
  security: Security | undefined;
  symbols: string[];
  size: Decimal | null;
}

function noteOn({ security, symbols }: Line, date: string): string | null {
  if (!security) return "Not in the market data.";
  if (security.leaving && security.hasLeftBy(date))
    return `It left the market on ${formatDate(security.leaving.exDate)}.`;
  return symbols.every((symbol) => symbol === security.symbolOn(date))
    ? null
    : `The file has it as ${listed(symbols)}.`;
}

/**
 * An index beside outside holdings. The file's weights are scaled to add to one, which leaves a fund's cash out; share
 * counts are valued at the index's own prices. A weight differs when it is more than `tolerance` from the index's.
 */
export function reconcile(
  market: Market,
  index: WeightedIndex,
  holdings: HoldingRow[],
  tolerance: Decimal,
): Reconciliation {
  const { date } = index;
  const by = holdings.some(({ weight }) => weight !== null)
    ? "weights"
    : holdings.some(({ indexShares }) => indexShares !== null)
      ? "shares"
      : "symbols";
  const lines = [...groupBy(holdings, ({ symbol }) => market.find(symbol, date) ?? symbol)].map(
    ([found, own]): Line => {
      const security = typeof found === "string" ? undefined : found;
      const price = security?.quoteOn(date)?.price;
      const sizes = own.flatMap(({ weight, indexShares }) =>
        by === "weights"
          ? weight === null
            ? []
            : [new Decimal(weight)]
          : indexShares && price
            ? [price.times(indexShares)]
            : [],
      );
      return { security, symbols: own.map(({ symbol }) => symbol), size: sizes.length > 0 ? sum(sizes) : null };
    },
  );
  const total = sum(lines.flatMap(({ size }) => size ?? []));
  const weights = new Map(index.members.map(({ security, weight }) => [security, sureDigits(weight)]));

  const inFile = lines.map((line): ReconciledRow => {
    const { security, symbols, size } = line;
    const ours = security && weights.get(security);
    const theirs = size && total.gt(0) ? sureDigits(size.div(total)) : null;
    const difference = theirs?.minus(ours ?? ZERO);
    return {
      symbol: security?.symbolOn(date) ?? symbols.join(),
      name: security?.attributesOn(date).name ?? null,
      standing: !ours ? "extra" : difference?.abs().gt(tolerance) ? "differs" : "agrees",
      known: security !== undefined,
      ours: ours?.toString() ?? null,
      theirs: theirs?.toString() ?? null,
      difference: difference?.toString() ?? null,
      note: noteOn(line, date),
    };
  });
  const held = new Set(lines.map(({ security }) => security));
  const missing = [...weights]
    .filter(([security]) => !held.has(security))
    .map(([security, weight]): ReconciledRow => {
      const { symbol, name } = security.refOn(date);
      const difference = by === "symbols" ? null : weight.neg().toString();
      return {
        symbol,
        name,
        standing: "missing",
        known: true,
        ours: weight.toString(),
        theirs: null,
        difference,
        note: null,
      };
    });

  const size = ({ difference, ours }: ReconciledRow): Decimal => new Decimal(difference ?? ours ?? 0).abs();
  const rows = [...missing, ...inFile].sort(
    (left, right) =>
      MATCH_KINDS.indexOf(left.standing) - MATCH_KINDS.indexOf(right.standing) ||
      size(right).cmp(size(left)) ||
      compareText(left.symbol, right.symbol),
  );
  const unvalued = by === "symbols" ? [] : lines.filter((line) => line.size === null).flatMap(({ symbols }) => symbols);
  return {
    by,
    rows,
    apart:
      by === "symbols"
        ? null
        : sum(rows.map(({ difference }) => new Decimal(difference ?? 0).abs()))
            .div(2)
            .toString(),
    notes: [
      ...(by === "weights" && total.minus(1).abs().gt(WHOLE_ENOUGH)
        ? [`The file's weights add to ${formatPercent(total)}. They are scaled to 100%, which leaves out any cash.`]
        : []),
      ...(unvalued.length > 0 ? [`${listed(unvalued)} cannot be valued, so the file's weights are of the rest.`] : []),
    ],
  };
}
