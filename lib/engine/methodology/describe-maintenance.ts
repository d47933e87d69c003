import { formatLimit, listed } from "@/lib/core/format";
import type { ChosenAction } from "../rulebook/maintenance-schema";
import type { Edition } from "../rulebook/schema";

const ACTION_NAMES: Record<ChosenAction, string> = {
  rights: "rights issue",
  spin_off: "spin-off",
  merger: "takeover",
  special_dividend: "special dividend",
};

const percent = (fraction: string): string => formatLimit(fraction, "share");

function shareRule({ maintenance: { shareChange }, schedule }: Edition): string {
  if (!schedule) return "Index shares follow shares outstanding every evening.";
  if (!shareChange) return "Index shares move only by corporate actions.";
  const size = shareChange.atExactly
    ? `${percent(shareChange.size)} or more`
    : `more than ${percent(shareChange.size)}`;
  return `A change in shares outstanding of ${size} moves the index shares at once. Smaller ones wait for the next rebalance.`;
}

export function describeMaintenance(edition: Edition): string[] {
  const { committeeChooses, mostCarriedWeight, jump } = edition.maintenance;
  const names = committeeChooses.map((action) => ACTION_NAMES[action]);
  return [
    shareRule(edition),
    ...(names.length > 0 ? [`The committee chooses the treatment of each ${listed(names)}.`] : []),
    "The committee may remove a halted member, at its last price or at zero.",
    `The close waits for a person where carried prices weigh more than ${percent(mostCarriedWeight)}, or where a price moves by ${percent(jump.move)} or more and that moves the level by ${percent(jump.ofLevel)} or more.`,
  ];
}
