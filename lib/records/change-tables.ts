import { formatLimit, formatNumber, formatPercent, formatValue, nameAndSymbol } from "@/lib/core/format";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import type { AnnouncedChange } from "./announcement";
import type { AnnouncementTable } from "./motion";
import type { ProposalContent } from "./proposal-content";

/** Of a change that only adds or removes, the heaviest constituents that stay. */
const STAYING_SHOWN = 5;

function checksTable(label: string, checks: CheckResult[]): AnnouncementTable {
  const outcome = ({ status, binding, near }: CheckResult): string =>
    ({
      pass: near ? "Near its limit" : "Passes",
      breach: binding === false ? "Early warning" : "Breach",
      unknown: "Unknown",
    })[status];
  return {
    label,
    columns: ["Check", "Outcome", "Value", "Limit"],
    textColumns: 2,
    rows: checks.map((check) => [
      check.label,
      outcome(check),
      check.value === null ? "–" : formatValue(check.value, check.unit),
      `${check.bound === "most" ? "at most" : "at least"} ${formatLimit(check.limit, check.unit)}`,
    ]),
  };
}

/** For a meeting's paper. */
export function changeTables({ result }: ProposalContent): AnnouncementTable[] {
  const moving = result.rows.filter(({ before, after }) => !before || !after).length;
  const isWhole = result.subject === "rebalance";
  const weights: AnnouncementTable = {
    label: isWhole ? "Weights" : "The change, and the heaviest constituents that stay",
    columns: ["Security", "Change", "Weight before", "Weight after", "Index shares after"],
    textColumns: 2,
    rows: (isWhole ? result.rows : result.rows.slice(0, moving + STAYING_SHOWN)).map(
      ({ before, after, ...security }) => [
        nameAndSymbol(security),
        before && after ? "" : CHANGE_NAMES[before ? "remove" : "add"],
        before ? formatPercent(before.weight) : "–",
        after ? formatPercent(after.weight) : "–",
        after ? formatNumber(after.indexShares) : "–",
      ],
    ),
  };
  return [weights, checksTable("Checks after the change", result.checks)];
}

export const CHANGE_NAMES: Record<AnnouncedChange["change"], string> = {
  add: "Added",
  remove: "Removed",
  reweight: "Reweighted",
};
