import { formatDate } from "@/lib/core/format-date";
import { counted, listed } from "@/lib/core/format-text";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { ActionRow, MarketTable, PriceBlock } from "@/lib/core/records";
import { describeAction } from "../levels/describe-action";
import { actionKey, shareFactor } from "../market/actions";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { Defect } from "./defect";
import { apart } from "./history";
import { dollars } from "./wording";

/** An imported file, or a typed correction. A later one overrides an earlier one. */
export interface Source {
  id: number;
  name: string;
  /** It overrides on purpose, with a reason. */
  typed: boolean;
  table: MarketTable;
}

/** Vendors round closes differently. */
const SAME_CLOSE = 1.001;
const DAYS_OF_A_DOUBLE = { split: 7, payment: 4 };

interface Conflict {
  symbol: string;
  date: MarketDate;
  was: { source: Source; close: number };
  is: { source: Source; close: number };
}

function conflictsOn(date: MarketDate, layers: { source: Source; symbols: string[]; block: PriceBlock }[]): Conflict[] {
  const closes = new Map<string, Conflict["is"]>();
  const conflicts = new Map<string, Conflict>();
  for (const { source, symbols, block } of layers) {
    block.symbol.forEach((position, row) => {
      const [symbol, is] = [symbols[position] ?? "", { source, close: block.close[row] ?? NaN }];
      const was = closes.get(symbol);
      closes.set(symbol, is);
      if (source.typed) conflicts.delete(symbol);
      else if (was && apart(was.close, is.close) > SAME_CLOSE) conflicts.set(symbol, { symbol, date, was, is });
    });
  }
  return [...conflicts.values()];
}

/** Two files that give one security different closes on one day. */
export function conflictingCloses(market: Market, sources: Source[]): Defect[] {
  const layers = sources.flatMap((source) => {
    if (source.table.kind !== "prices") return [];
    const { symbols, blocks } = source.table.prices;
    return blocks.map((block) => ({ source, symbols, block }));
  });
  const byDate = groupBy(layers, ({ block }) => block.date);
  const conflicts = market.dates.flatMap((date) => {
    const own = byDate.get(date) ?? [];
    return own.length > 1 ? conflictsOn(date, own) : [];
  });
  return [...groupBy(conflicts, ({ symbol, is }) => `${symbol} ${is.source.id}`).values()].flatMap((own): Defect[] => {
    const [first, last] = [own[0], own.at(-1)];
    const security = first && market.find(first.symbol, first.date);
    if (!first || !last || !security) return [];
    const { was, is, date } = first;
    const more = own.length > 1 ? ` They differ on ${counted(own.length, "day")} in all.` : "";
    const describe = (): string =>
      `For ${formatDate(date)}, ${was.source.name} gives a close of ${dollars(was.close)} and ${is.source.name} gives ${dollars(is.close)}. The later one is used.${more}`;
    const variant = `file ${is.source.id}`;
    return [
      { kind: "duplicate", security, from: date, through: last.date, variant, remedy: { enter: "closes" }, describe },
    ];
  });
}

function actionDefect(security: Security, action: ActionRow, variant: string, describe: () => string): Defect {
  const remedy = { enter: "action", action, replaces: action } as const;
  return { kind: "duplicate", security, from: action.exDate, through: action.exDate, variant, remedy, describe };
}

const termsOf = ({ ratio, amount, otherSymbol }: ActionRow): string =>
  [ratio && Number(ratio.newShares) / Number(ratio.oldShares), amount && Number(amount), otherSymbol].join(" ");

/** Two files that give one action different terms. */
export function conflictingActions(market: Market, sources: Source[]): Defect[] {
  const rows = sources.flatMap((source) =>
    source.table.kind === "actions" ? source.table.rows.map((row) => ({ source, row })) : [],
  );
  return [...groupBy(rows, ({ row }) => actionKey(row)).values()].flatMap((versions): Defect[] => {
    const [was, is] = [versions.at(-2), versions.at(-1)];
    if (!was || !is || is.source.typed || (termsOf(was.row) === termsOf(is.row) && !was.row.cancelled)) return [];
    const security = market.find(is.row.symbol, addDays(is.row.exDate, -1));
    const earlier = was.row.cancelled ? "struck this action out" : `says that ${describeAction(was.row)}`;
    const describe = (): string =>
      `For ${formatDate(is.row.exDate)}, ${was.source.name} ${earlier}, and ${is.source.name} says that ${describeAction(is.row)}. The later one is used.`;
    return security ? [actionDefect(security, is.row, `${is.row.action} file ${is.source.id}`, describe)] : [];
  });
}

function isDouble(first: ActionRow, second: ActionRow): boolean {
  const factor = shareFactor(first);
  const isPayment = ({ action }: ActionRow): boolean => action === "dividend" || action === "special_dividend";
  const isAlike = factor
    ? shareFactor(second)?.eq(factor)
    : isPayment(first) && isPayment(second) && Number(first.amount) === Number(second.amount);
  // Some funds pay the same every week.
  return Boolean(isAlike) && second.exDate < addDays(first.exDate, DAYS_OF_A_DOUBLE[factor ? "split" : "payment"]);
}

/** One action under two dates or two names, which would be applied twice. */
export function doubledActions(security: Security): Defect[] {
  return security.actions.flatMap((second, position) => {
    const first = security.actions.slice(Math.max(0, position - 3), position).find((each) => isDouble(each, second));
    if (!first) return [];
    const describe = (): string =>
      `${describeAction(first)} on ${formatDate(first.exDate)}, and ${describeAction(second)} on ${formatDate(second.exDate)}. If these are one action, it is applied twice.`;
    return [actionDefect(security, second, second.action, describe)];
  });
}

/** Two listed securities under one CUSIP or ISIN. */
export function sharedIdentifiers({ securities }: Market, date: MarketDate): Defect[] {
  const live = securities.filter((security) => security.isListedOn(date));
  return (["cusip", "isin"] as const).flatMap((field) =>
    [...groupBy(live, (security) => security.attributesOn(date)[field])].flatMap(([code, holders]) => {
      if (code === null || holders.length < 2) return [];
      const describe = (): string =>
        `${listed(holders.map((each) => each.symbolOn(date)))} have the same ${field.toUpperCase()}, ${code}.`;
      return holders.map((security): Defect => {
        const from = security.firstPriceDate ?? date;
        return {
          kind: "duplicate",
          security,
          from,
          through: date,
          variant: field,
          remedy: { enter: "attributes" },
          describe,
        };
      });
    }),
  );
}
