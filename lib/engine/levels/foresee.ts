import { Decimal, settled, ZERO, type DecimalText } from "@/lib/core/decimal";
import { attempt } from "@/lib/core/problems";
import type { Basis } from "../basis";
import { ratioValue } from "../market/actions";
import type { SecurityAction } from "../market/actions-by-day";
import type { Security } from "../market/security";
import type { Choice } from "./choices";
import { exitOf } from "./constituent-table";
import { applyAction } from "./corporate-actions";
import { OpenBook } from "./open-book";
import type { IndexAtClose } from "./open-day";
import type { PricedPosition } from "./priced-index";
import { nothingLeft, otherSecurity } from "./treatments";

export interface EffectLine {
  symbol: string;
  /** Null where it is no constituent. */
  before: { indexShares: DecimalText; price: DecimalText } | null;
  after: EffectLine["before"];
}

/** What an action would do to the index at the latest close's prices. */
export interface Effect {
  lines: EffectLine[];
  divisorBefore: DecimalText;
  divisorAfter: DecimalText;
  /** The gain or loss that the price level bears. */
  points: DecimalText;
  /** Why it cannot be applied as the data stands. */
  problem: string | null;
}

/** A corporate action, or with none a halted constituent. */
export type Subject = Pick<SecurityAction, "security"> & { action: SecurityAction["action"] | null };

const figures = (position?: PricedPosition): EffectLine["before"] =>
  position ? { indexShares: position.indexShares.toString(), price: settled(position.price).toString() } : null;

/** Makes the change, and gives the value that the level gains by it. */
function carryOut(
  basis: Basis,
  book: OpenBook,
  pricesOf: string,
  { security, action }: Subject,
  choice?: Choice,
): Decimal {
  const position = book.get(security);
  if (!position || choice?.option === "keep") return ZERO;
  if (action && (action.action === "dividend" || choice?.option === "as-ordinary")) {
    if (position.price.lte(action.amount ?? 0)) throw nothingLeft(action, position.price);
    return position.indexShares.times(action.amount ?? 0).neg();
  }
  const exit = action
    ? action === security.leaving
      ? exitOf(security) && new Decimal(action.amount ?? 0)
      : null
    : choice?.option === "remove-at-zero"
      ? ZERO
      : null;
  if (exit) book.set({ ...position, price: exit });
  if (action)
    applyAction({ basis, book, pricesOf, choices: choice ? [choice] : [], foreseen: true }, { security, action });
  else
    book.adjust({ cause: "suspension", description: `${security.symbolOn(pricesOf)} is removed` }, () =>
      book.remove(security),
    );
  return exit ? exit.minus(position.price).times(position.indexShares) : ZERO;
}

/** Gives the effect, and the index as it would leave it, for the next action to start from. */
export function foresee(
  basis: Basis,
  standing: IndexAtClose,
  subject: Subject,
  choice?: Choice,
): { effect: Effect; after: IndexAtClose } {
  const { security, action } = subject;
  const { date, index, divisor } = standing;
  const book = new OpenBook(basis.market.calendar.onOrAfter(action?.exDate ?? choice?.date ?? date), index, divisor);
  const outcome = attempt(() => carryOut(basis, book, date, subject, choice));
  const after = outcome.ok ? { date, index: book.index, divisor: book.divisor } : standing;
  const other = action && otherSecurity(basis, action);
  const replaced = choice?.replacedId ? basis.market.byId(choice.replacedId) : null;
  const lineOf = (each: Security): EffectLine => ({
    symbol: each.symbolOn(date),
    before: figures(index.get(each)),
    after: figures(after.index.get(each)),
  });
  const others = [...new Set([other, replaced])].flatMap((each) => (each && each !== security ? [lineOf(each)] : []));
  const lines = [lineOf(security), ...others.filter((line) => line.before?.indexShares !== line.after?.indexShares)];

  // A child that has yet to trade is in no data.
  const parent = after.index.get(security);
  const joins =
    outcome.ok && action?.action === "spin_off" && !other && parent?.price.eq(index.get(security)?.price ?? 0);
  if (joins && parent && action.ratio) {
    const indexShares = settled(parent.indexShares.times(ratioValue(action.ratio))).toString();
    lines.splice(1, 0, { symbol: action.otherSymbol ?? "", before: null, after: { indexShares, price: "0" } });
  }
  const effect = {
    lines,
    divisorBefore: settled(divisor).toString(),
    divisorAfter: settled(after.divisor).toString(),
    points: (outcome.ok ? outcome.value.div(divisor) : ZERO).toDecimalPlaces(12).toString(),
    problem: outcome.ok ? null : outcome.refusal.message,
  };
  return { effect, after };
}
