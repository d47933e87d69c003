import { formatDate, listed } from "@/lib/core/format";
import { addDays, type MarketDate } from "@/lib/core/market-date";
import { groupBy } from "@/lib/core/order";
import type { ActionRow } from "@/lib/core/records";
import { describeAction } from "../levels/describe-action";
import { actionKey, shareFactor } from "../market/actions";
import type { Market } from "../market/market";
import type { Security } from "../market/security";
import type { Defect, Source } from "./defect";

export interface ActionFile extends Source {
  rows: ActionRow[];
}

const DAYS_OF_A_DOUBLE = { split: 7, payment: 4 };

function actionDefect(security: Security, action: ActionRow, variant: string, describe: () => string): Defect {
  const remedy = { enter: "action", action, replaces: action } as const;
  return { kind: "duplicate", security, from: action.exDate, through: action.exDate, variant, remedy, describe };
}

const termsOf = ({ ratio, amount, otherSymbol }: ActionRow): string =>
  [ratio && Number(ratio.newShares) / Number(ratio.oldShares), amount && Number(amount), otherSymbol].join(" ");

/** Two files that give one action different terms. */
export function conflictingActions(market: Market, sources: ActionFile[]): Defect[] {
  const rows = sources.flatMap((source) => source.rows.map((row) => ({ source, row })));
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
