import { capitalise, formatLimit, formatNumber } from "@/lib/core/format";
import type { GroupStep, Selection } from "../rulebook/selection-schema";
import { describeCondition } from "../screens/describe-condition";

export function describeGroupStep(rule: GroupStep): string {
  if (rule.step === "matching") return capitalise(describeCondition(rule.condition));
  if (rule.step === "size-ranks") return `Numbers ${formatNumber(rule.from)} to ${formatNumber(rule.to)} by market cap`;
  return `The ${rule.count} ${rule.take} style scores, which are growth less value`;
}

function describePlaceCount({ seats, buffer, weight }: { seats: number; buffer?: number; weight?: string }): string {
  const weighing = weight ? ` weighing ${formatLimit(weight, "share")}` : "";
  return `${seats} seats${weighing}${buffer ? `, which go first to members ranked ${buffer} or better` : ""}`;
}

export function describePlaces({ seats, model }: Selection): string {
  if (seats.step === "all") return "Every security that is left is a member.";
  const order = `Seats go by ${model ? "model score" : "market cap"}.`;
  if (seats.step === "ranked") {
    const judgment = seats.byJudgment ? " The committee may include, exclude or postpone a security by judgment." : "";
    return `There are ${describePlaceCount(seats)}${seats.fewerWillDo ? "; fewer where fewer qualify" : ""}. ${order}${judgment}`;
  }
  const tiers = `The largest ${formatLimit(seats.largerShare, "share")}, rounded up, have ${describePlaceCount(seats.larger)}. The rest have ${describePlaceCount(seats.smaller)}. ${order}`;
  if (seats.step === "sector-tiers") {
    return `${tiers} Each sector weighs its share of the universe's market cap, split between the tiers in the same way. In each tier a sector gets one seat, and further seats follow its weight.`;
  }
  const thin =
    seats.thinUnder &&
    ` A group of fewer than ${seats.thinUnder} seats its ${seats.larger.seats + seats.smaller.seats} best, and the ${seats.larger.seats} largest of those are the larger tier.`;
  return tiers + (thin ?? "");
}
