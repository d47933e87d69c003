import { monthName } from "@/lib/core/format-date";
import { formatLimit } from "@/lib/core/format-number";
import { inWords, listed } from "@/lib/core/format-text";
import type { CheckRule } from "../rulebook/check-schema";
import { describeCondition } from "../screens/describe-condition";

const share = (limit: string): string => formatLimit(limit, "share");
const count = (limit: string): string => formatLimit(limit, "count");

function describeLimit(test: CheckRule): string {
  switch (test.step) {
    case "top-weight":
      return test.count === 1
        ? `No member may weigh more than ${share(test.atMost)}.`
        : `The ${inWords(test.count)} heaviest members may weigh ${share(test.atMost)} at most.`;
    case "exposure":
      return `Members other than those with ${describeCondition(test.outside)} may weigh ${share(test.atMost)} at most.`;
    case "coverage":
      return `Members with ${describeCondition(test.meeting)} must be ${share(test.atLeast)} or more of the index by ${test.by}.`;
    case "count":
      return `The index needs ${inWords(test.atLeast)} members or more, and their number must be less than ${test.changeUnder.parts}/${test.changeUnder.of} away from the baseline count.`;
    case "volume-floor":
      return `Every member must trade ${count(test.atLeast)} shares in each of the last ${inWords(test.months)} calendar months. For the lightest that together weigh ${share(test.lightest.weighing)} at most, ${count(test.lightest.atLeast)} will do.`;
    case "top-volume":
      return `The ${inWords(test.heaviest.count)} heaviest members, or ${share(test.heaviest.orShareOfCount)} of the count if that is fewer, must each average ${count(test.atLeast)} shares a month over ${inWords(test.months)} months.`;
  }
}

export function describeCheck(test: CheckRule): string {
  const binding = test.bindsIn ? ` This binds on the first trading day of ${listed(test.bindsIn.map(monthName))}.` : "";
  return describeLimit(test) + binding;
}
