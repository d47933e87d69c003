import type { MarketDate } from "@/lib/core/market-date";
import type { ActionRow } from "@/lib/core/records";
import { CHOSEN_ACTIONS, type ChosenAction } from "../rulebook/maintenance-schema";
import type { Edition } from "../rulebook/schema";

export const OPTION_NAMES = {
  "take-up": "Take up the rights",
  "let-lapse": "Do not take up the rights",
  "adjust-price": "Take its value off the parent's price",
  "add-child": "Add the new company",
  "add-child-replacing": "Add the new company in place of a member",
  "follow-terms": "Remove it on the terms of the deal",
  "remove-only": "Remove it, with no change to the buyer",
  "add-buyer": "Remove it, and add the buyer",
  adjust: "Adjust the price and the divisor",
  "as-ordinary": "Treat it as an ordinary dividend",
  keep: "Keep it at its last price",
  "remove-at-last-price": "Remove it at its last price",
  "remove-at-zero": "Remove it at zero",
} as const;
export type Option = keyof typeof OPTION_NAMES;

export type ActionMatter = ChosenAction | "suspension";

export const OPTIONS: Record<ActionMatter, Option[]> = {
  rights: ["take-up", "let-lapse"],
  spin_off: ["adjust-price", "add-child", "add-child-replacing"],
  merger: ["follow-terms", "remove-only", "add-buyer"],
  special_dividend: ["adjust", "as-ordinary"],
  suspension: ["keep", "remove-at-last-price", "remove-at-zero"],
};

/** What the committee has decided on one action, or on one halted constituent. */
export interface Choice {
  proposalId?: string;
  securityId: string;
  matter: ActionMatter;
  /** The ex-date; for a halted constituent, the first day without it. */
  date: MarketDate;
  /** A company can spin off two children on one day. */
  otherSymbol: string | null;
  option: Option;
  /** The constituent that makes room for a child. */
  replacedId: string | null;
}

export function matterOf({ action }: ActionRow): ChosenAction | undefined {
  return CHOSEN_ACTIONS.find((each) => each === action);
}

export function defaultOption({ levels }: Edition, matter: ActionMatter): Option {
  const usual = { rights: "take-up", merger: "follow-terms", special_dividend: "adjust", suspension: "keep" } as const;
  return matter === "spin_off" ? levels.spinOff : usual[matter];
}

export function isCommitteeChoice({ maintenance }: Edition, matter: ActionMatter | undefined): boolean {
  return matter === "suspension" || maintenance.committeeChooses.some((each) => each === matter);
}

export function concerns(choice: Choice, action: ActionRow): boolean {
  const sameChild = action.action !== "spin_off" || choice.otherSymbol === action.otherSymbol;
  return choice.matter === action.action && choice.date === action.exDate && sameChild;
}
