import { formatDate } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { Basis } from "../basis";
import { shareFactor } from "../market/actions";
import { concerns, defaultOption, OPTIONS, type Choice, type Option } from "./choices";
import { describeTreatment } from "./describe-treatment";
import { foresee, type Effect, type Subject } from "./foresee";
import type { IndexAtClose } from "./open-day";
import { restoreClose, type StoredClose } from "./stored-close";

export interface TreatmentOption {
  option: Option;
  isDefault: boolean;
  treatment: string;
  effect: Effect;
}

export function subjectOf({ market }: Basis, choice: Choice): Subject {
  const security = market.byId(choice.securityId);
  const action = security.actions.find((each) => concerns(choice, each)) ?? null;
  if (action || choice.matter === "suspension") return { security, action };
  const message = `The data has no such action of ${security.symbolOn(choice.date)} on ${formatDate(choice.date)}. Choose one from the corporate actions.`;
  throw new Refusal("not-found", message);
}

/** The terms of an action rule some options out. */
function isOpen(option: Option, { action }: Subject, buyerIsInIndex: boolean): boolean {
  if (option === "add-child" || option === "add-child-replacing") return Boolean(action?.ratio && action.otherSymbol);
  if (option === "remove-only") return buyerIsInIndex && Boolean(action?.ratio);
  return option !== "add-buyer" || (!buyerIsInIndex && Boolean(action?.otherSymbol));
}

/** Each option on one action or halted constituent, at a close's prices, after any splits that come first. */
export function compareTreatments(basis: Basis, close: StoredClose, choice: Choice): TreatmentOption[] {
  const subject = subjectOf(basis, choice);
  const { security, action } = subject;
  const splits = security.actions.filter(
    (each) => shareFactor(each) && each.exDate > close.date && each.exDate <= choice.date,
  );
  const standing = splits.reduce<IndexAtClose>(
    (before, split) => foresee(basis, before, { security, action: split }).after,
    restoreClose(basis.market, close),
  );
  const buyer = action?.otherSymbol ? basis.market.find(action.otherSymbol, action.exDate) : undefined;
  const usual = defaultOption(basis.edition, choice.matter);
  return OPTIONS[choice.matter]
    .filter(
      (option) => option === usual || isOpen(option, subject, buyer !== undefined && standing.index.members.has(buyer)),
    )
    .map((option) => {
      const replacedId = option === "add-child-replacing" ? choice.replacedId : null;
      const { effect } = foresee(basis, standing, subject, { ...choice, option, replacedId });
      return { option, isDefault: option === usual, treatment: describeTreatment(action, option), effect };
    });
}
