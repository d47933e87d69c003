import { Decimal, ONE, settled, sum } from "@/lib/core/decimal";
import { ExactSum } from "@/lib/core/exact-sum";
import type { MarketDate } from "@/lib/core/market-date";
import { defined } from "@/lib/core/problems";
import type { Basis } from "../basis";
import type { SecurityAction } from "../market/actions-by-day";
import { concerns, defaultOption, isCommitteeChoice, matterOf, OPTION_NAMES, type Choice } from "./choices";
import { describeAction } from "./describe-action";
import type { OpenBook } from "./open-book";
import { nothingLeft, otherSecurity, TREATMENTS } from "./treatments";

/** Σ index shares × dividend, in dollars, before and after withholding. */
export interface Dividends {
  gross: Decimal;
  net: Decimal;
}

export interface ActionDay {
  basis: Basis;
  book: OpenBook;
  pricesOf: MarketDate;
  choices: Choice[];
  foreseen?: boolean;
}

const DIGITS_IN_A_DOUBLE = 15;
const ORDER = [...TREATMENTS.keys()];

export function choiceOn(
  { market }: Basis,
  choices: Choice[],
  { security, action }: SecurityAction,
): Choice | undefined {
  return choices.findLast((choice) => concerns(choice, action) && market.byId(choice.securityId) === security);
}

/** Where a buyer is bought on the same day, it must first take in its own target. */
export function inOrderOfTreatment(basis: Basis, due: SecurityAction[]): SecurityAction[] {
  const mergers = due.filter(({ action }) => action.action === "merger");
  const boughtBefore = ({ security }: SecurityAction, depth = 0): number => {
    const targets =
      depth > mergers.length ? [] : mergers.filter(({ action }) => otherSecurity(basis, action) === security);
    return Math.max(depth, ...targets.map((target) => boughtBefore(target, depth + 1)));
  };
  const rank = ({ action }: SecurityAction): number => ORDER.indexOf(action.action);
  return due
    .filter(({ action }) => action.action !== "dividend")
    .sort((left, right) => rank(left) - rank(right) || boughtBefore(left) - boughtBefore(right));
}

/** Applies one action, if its security is a constituent by then. */
export function applyAction({ basis, book, choices, ...day }: ActionDay, { security, action }: SecurityAction): void {
  const position = book.get(security);
  if (!position) return;
  const matter = matterOf(action);
  const choice = choiceOn(basis, choices, { security, action });
  const option = choice?.option ?? (matter ? defaultOption(basis.edition, matter) : null);
  const replaced = choice?.replacedId ? basis.market.byId(choice.replacedId) : null;
  const change = TREATMENTS.get(action.action)?.({ ...day, action, position, book, basis, option, replaced });
  if (!change) return;
  const byDefault = !choice && isCommitteeChoice(basis.edition, matter);
  const how =
    option && (choice || byDefault)
      ? `. ${byDefault ? "By default" : "As decided"}: ${OPTION_NAMES[option].toLowerCase()}`
      : "";
  const cause = { cause: action.action, description: `${describeAction(action)}${how}`, securityId: security.id };
  book.adjust({ ...cause, ...(choice && { proposalId: choice.proposalId }), ...(byDefault && { byDefault }) }, change);
}

function dividendsOf({ basis, book: { index }, choices }: ActionDay, due: SecurityAction[]): Dividends {
  const { withholding, withholdingByCountry } = basis.edition.levels;
  const byCountry = Object.keys(withholdingByCountry).length > 0;
  const { members } = index;
  const byRate = new Map<string, ExactSum>();
  for (const each of due) {
    const { action, security } = each;
    const ordinary = action.action === "dividend" || choiceOn(basis, choices, each)?.option === "as-ordinary";
    const slot = ordinary ? members.slotOf(security) : undefined;
    if (slot === undefined) continue;
    const amount = defined(action.amount, "a dividend");
    const [figure, price] = [Number(amount), index.roughPrice(security, slot)];
    if (figure >= price) throw nothingLeft(action, new Decimal(price));
    const country = byCountry ? security.attributeOn("country", action.exDate, basis.assumptions) : null;
    const rate = (country && withholdingByCountry[country]) ?? withholding;
    const cash = byRate.get(rate) ?? new ExactSum();
    byRate.set(rate, cash);
    if (amount.length > DIGITS_IN_A_DOUBLE || !cash.addPacked(members.packed, slot, figure))
      cash.add(defined(members.get(security), "a member").indexShares, new Decimal(amount));
  }
  const totals = [...byRate].map(([rate, cash]) => ({ rate, cash: cash.total() }));
  return {
    gross: sum(totals.map(({ cash }) => cash)),
    net: sum(totals.map(({ rate, cash }) => cash.times(ONE.minus(rate)))),
  };
}

/** An action dated on a closed day comes before the splits of the open that applies it, so its terms are per old share. */
function perShareOn(date: MarketDate, { security, action }: SecurityAction): SecurityAction {
  const factor = security.splitFactor(action.exDate, date);
  if (factor.eq(ONE)) return { security, action };
  const { amount, ratio } = action;
  const ofOther = ratio && (action.action === "spin_off" || action.action === "merger");
  const terms = {
    amount: amount && settled(new Decimal(amount).div(factor)).toString(),
    ratio: ofOther ? { ...ratio, oldShares: factor.times(ratio.oldShares).toString() } : ratio,
  };
  return { security, action: { ...action, ...terms } };
}

/** Applies the actions of one open, and gives the cash of the constituents' ordinary dividends. */
export function applyActions(day: ActionDay, dated: SecurityAction[]): Dividends {
  const { date } = day.book;
  const due = dated.some(({ action }) => action.exDate < date) ? dated.map((each) => perShareOn(date, each)) : dated;
  for (const each of inOrderOfTreatment(day.basis, due)) applyAction(day, each);
  return dividendsOf(day, due);
}
