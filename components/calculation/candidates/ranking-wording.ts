import { counted, formatLimit, inWords, listed, nameAndSymbol, reworded } from "@/lib/core/format";
import type { CandidatesView } from "@/lib/views/calculation/candidates";
import type { Candidate } from "@/lib/views/calculation/ranking-results";
import { valueText } from "../checks/check-words";

function failuresOf({ checks }: Candidate): string {
  const lowered = (label: string): string => label.charAt(0).toLowerCase() + label.slice(1);
  return listed(
    checks
      .filter(({ status }) => status !== "pass")
      .map(
        (check) =>
          `the ${lowered(reworded(check.label))} at ${valueText(check)}, ${check.bound === "most" ? "over" : "under"} the ${formatLimit(check.limit, check.unit)} limit`,
      ),
  );
}

/** The answer first, then the reason. */
export function rankingHeadline({ walk, removed, index }: CandidatesView): { title: string; lede: string } {
  const vacancy = removed ? `replace ${removed.symbol}` : `join ${index.symbol}`;
  if (!walk.ok) return { title: `Who would ${vacancy}?`, lede: "" };
  const { candidates, selected } = walk.value;
  const [first] = candidates;
  const selectedAt = candidates.findIndex(({ symbol }) => symbol === selected);
  const winner = candidates[selectedAt];
  if (!first) {
    return {
      title: `No security is eligible to ${vacancy}`,
      lede: "The funnel shows what excludes each one. Import the data that is missing, or assume a value for it.",
    };
  }
  if (!winner) {
    const fix =
      "Rebalance first, remove the constituent without a replacement, or propose a candidate with a written judgment.";
    return {
      title: `No candidate passes to ${vacancy}`,
      lede: `Each of the ${counted(candidates.length, "eligible security", "eligible securities")} would breach a check. ${fix}`,
    };
  }
  const others =
    selectedAt > 1 ? ` The next ${selectedAt === 2 ? "one fails" : `${inWords(selectedAt - 1)} fail`} too.` : "";
  return {
    title: `${nameAndSymbol(winner)} would ${vacancy}`,
    lede:
      winner === first
        ? "It ranks first and passes every check."
        : `${nameAndSymbol(first)} ranks first, but would put ${failuresOf(first)}.${others}`,
  };
}
