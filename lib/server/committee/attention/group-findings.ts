import { counted, listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { TodayItem } from "@/lib/views/desk/today";
import type { IndexStatus } from "./index-status";

/** A breach or a data problem. `topic` words it without the index, so that a family's can be told as one. */
export type Finding = TodayItem & { symbol: string; topic: string };

/** The same trouble in several indices of a family is one item. */
export function groupFindings(statuses: IndexStatus[], kind: "tests" | "data"): TodayItem[] {
  const findings = statuses.flatMap((status) => status[kind].map((each) => ({ ...each, family: status.family })));
  const groups = groupBy(findings, ({ family, key, tag, topic }) => (family ? `${family} ${tag} ${topic}` : key));
  return [...groups].flatMap(([key, group]): TodayItem[] => {
    const [first] = group;
    const symbols = [...new Set(group.map(({ symbol }) => symbol))];
    if (!first || symbols.length === 1) return group;
    const alike = group.every(({ detail }) => detail === first.detail);
    return [
      {
        ...first,
        key,
        title: `${first.topic}: ${counted(symbols.length, `${first.family} index`, `${first.family} indices`)}`,
        detail: `${listed(symbols, "and", 12)}. ${alike ? "In each" : `In ${first.symbol}`}: ${first.detail}`,
      },
    ];
  });
}
