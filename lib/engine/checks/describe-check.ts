import { formatLimit, inWords, listed, monthName } from "@/lib/core/format";
import type { CheckRule } from "../rulebook/check-schema";
import { describeCondition } from "../screens/describe-condition";

const share = (limit: string): string => formatLimit(limit, "share");
const count = (limit: string): string => formatLimit(limit, "count");

function describeLimit(check: CheckRule): string {
  switch (check.step) {
    case "top-weight":
      return check.count === 1
        ? `No member may weigh more than ${share(check.atMost)}.`
        : `The ${inWords(check.count)} heaviest members may weigh ${share(check.atMost)} at most.`;
    case "exposure":
      return `Members other than those with ${describeCondition(check.outside)} may weigh ${share(check.atMost)} at most.`;
    case "coverage":
      return `Members with ${describeCondition(check.meeting)} must be ${share(check.atLeast)} or more of the index by ${check.by}.`;
    case "count":
      return `The index needs ${inWords(check.atLeast)} members or more, and their number must be less than ${check.changeUnder.parts}/${check.changeUnder.of} away from the baseline count.`;
    case "volume-floor":
      return `Every member must trade ${count(check.atLeast)} shares in each of the last ${inWords(check.months)} calendar months. For the lightest that together weigh ${share(check.lightest.weighing)} at most, ${count(check.lightest.atLeast)} will do.`;
    case "top-volume":
      return `The ${inWords(check.heaviest.count)} heaviest members, or ${share(check.heaviest.orShareOfCount)} of the count if that is fewer, must each average ${count(check.atLeast)} shares a month over ${inWords(check.months)} months.`;
  }
}

export function describeCheck(check: CheckRule): string {
  const binding = check.bindsIn
    ? ` This binds on the first trading day of ${listed(check.bindsIn.map(monthName))}.`
    : "";
  return describeLimit(check) + binding;
}
