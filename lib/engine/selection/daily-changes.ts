import type { Decimal, DecimalText } from "@/lib/core/decimal";
import { counted, listed } from "@/lib/core/format";
import type { MarketDate } from "@/lib/core/market-date";
import type { Basis } from "../basis";
import type { CompositionChange } from "../composition/apply-change";
import { securitiesOf, toHoldings, type Position } from "../composition/positions";
import type { Security, SecurityRef } from "../market/security";
import { newcomerPosition } from "../replacement/candidate-ranking";
import type { Selection } from "../rulebook/selection-schema";
import { selectConstituents } from "./select-constituents";
import { countRule, type ConfirmedCount } from "./share-jumps";
import { verdictOn } from "./verdict";

export interface DailyChange extends SecurityRef {
  /** A held share change is listed, and not applied. */
  change: "addition" | "deletion" | "shares" | "held";
  before: DecimalText | null;
  after: DecimalText | null;
  why: string;
}

export interface DailyChanges {
  date: MarketDate;
  rows: DailyChange[];
  /** Null where nothing changes. */
  due: { description: string; change: CompositionChange } | null;
}

/** For an index with no schedule: the additions, deletions and share changes for the next open. */
export function dailyChanges(
  basis: Basis,
  selection: Selection,
  positions: Position[],
  date: MarketDate,
  { confirmed, barred = [] }: { confirmed?: ConfirmedCount[]; barred?: Security[] } = {},
): DailyChanges {
  const judge = countRule(basis.market, date, securitiesOf(positions), confirmed);
  const selected = selectConstituents(basis, {
    selection,
    members: securitiesOf(positions),
    reference: date,
    weighting: date,
    overrides: [],
  });
  const seated = new Set(selected.tiers.flatMap((tier) => [...tier.seated]));
  const held = new Map(positions.map(({ security, indexShares }) => [security, indexShares]));
  const uncounted = new Set(selected.universe.sieves.find(({ id }) => id === "share-count")?.unknown);
  const lines = basis.market.securities.flatMap((security) => {
    const before = held.get(security);
    // A constituent with no count cannot be ranked, but a blank never removes one.
    if ((!before && (!seated.has(security) || barred.includes(security))) || uncounted.has(security)) return [];
    const reported = seated.has(security) ? newcomerPosition(security, date).indexShares : undefined;
    const { count: after, hold } =
      before && reported ? judge(security, before, reported) : { count: reported, hold: null };
    if (before && after && before.minus(after).abs().lt("0.5")) return [];
    const change: DailyChange["change"] = !before ? "addition" : !after ? "deletion" : hold ? "held" : "shares";
    return [{ security, before, after, change, hold }];
  });
  const whyOf = ({ security, change, hold }: (typeof lines)[number]): string =>
    hold ?? (change === "shares" ? "Shares outstanding changed" : verdictOn(selected, security).why);
  return changesOf(
    lines.map((line) => ({ ...line, why: whyOf(line) })),
    date,
    "Daily update",
  );
}

export interface ChangeLine extends Pick<DailyChange, "change" | "why"> {
  security: Security;
  /** Index shares. */
  before?: Decimal;
  after?: Decimal;
}

export function changesOf(lines: ChangeLine[], date: MarketDate, title: string): DailyChanges {
  const rows = lines.map(({ security, before, after, change, why }) => ({
    ...security.refOn(date),
    change,
    before: before?.toString() ?? null,
    after: after?.toString() ?? null,
    why,
  }));
  const targets = (kind: DailyChange["change"]): Position[] =>
    lines.flatMap(({ security, after, change }) =>
      change === kind && after ? [{ security, indexShares: after }] : [],
    );
  const removes = rows.filter(({ change }) => change === "deletion").map(({ id }) => id);
  const change = {
    sharesAsOf: date,
    removes,
    adds: toHoldings(targets("addition"), date),
    reweights: toHoldings(targets("shares"), date),
  };
  const told = (kind: DailyChange["change"], noun: string): string[] => {
    const symbols = rows.filter((row) => row.change === kind).map(({ symbol }) => symbol);
    return symbols.length > 0 ? [`${counted(symbols.length, noun)} (${listed(symbols, "and", 12)})`] : [];
  };
  const parts = [...told("addition", "addition"), ...told("deletion", "deletion"), ...told("shares", "share change")];
  const description = `${title}: ${parts.join(", ")}`;
  return { date, rows, due: rows.some((row) => row.change !== "held") ? { description, change } : null };
}
