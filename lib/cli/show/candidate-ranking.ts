import { counted, formatDay, formatLimit, formatNumber, formatValue, listed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { Candidate, CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
import { checkValue } from "./checks";
import { figure, table, text, titled, type Column } from "./table";

function measureColumns({ measures }: CandidateRanking): Column<Candidate>[] {
  return measures.flatMap(({ label, unit }, position): Column<Candidate>[] => [
    figure(label, (candidate) => formatValue(candidate.measures[position]?.value ?? 0, unit)),
    figure("Rank", (candidate) => candidate.measures[position]?.rank ?? ""),
  ]);
}

function checkColumns({ candidates }: CandidateRanking): Column<Candidate>[] {
  return (candidates[0]?.checks ?? []).map(({ label, limit, unit, bound }, position) =>
    figure(`${label} ${bound === "most" ? "≤" : "≥"} ${formatLimit(limit, unit)}`, ({ checks }) => {
      const check = checks[position];
      return check ? `${check.status === "pass" ? "" : "FAIL "}${checkValue(check)}` : "";
    }),
  );
}

export function showRanking(walk: CandidateRanking): string | null {
  const { candidates, group, rankedOn, selected } = walk;
  if (candidates.length === 0) return null;
  const first = candidates.filter(({ sameGroup }) => sameGroup).length;
  const order = first > 0 ? `; the ${first} in ${group} come first` : "";
  const drawn = table(candidates, [
    figure("", (_, position) => String(position + 1)),
    text("Symbol", ({ symbol }) => symbol),
    ...measureColumns(walk),
    figure("Score", ({ score }) => score),
    ...checkColumns(walk),
    text("Result", ({ symbol, passes }) => (symbol === selected ? "SELECTED" : passes ? "passes" : "fails")),
  ]);
  return titled(`Candidate ranking, as of ${formatDay(rankedOn)}${order}`, drawn);
}

/** Each outsider counts once, at the first screen that keeps it out. */
export function showFunnel({ outsiderCount, candidates, excluded }: CandidateRanking): string {
  const title = `Eligible: ${formatNumber(candidates.length)} of ${counted(outsiderCount, "security", "securities")} outside the index`;
  const reasons = groupBy(
    excluded,
    ({ obstacle }) => obstacle.label + (obstacle.outcome === "unknown" ? " (unknown)" : ""),
  );
  if (reasons.size === 0) return title;
  const drawn = table(
    [...reasons].sort(([, left], [, right]) => right.length - left.length),
    [
      text("Kept out by", ([reason]) => reason),
      figure("Count", ([, securities]) => formatNumber(securities.length)),
      text("Symbols", ([, securities]) => listed(securities.map(({ symbol }) => symbol))),
    ],
  );
  return titled(title, drawn);
}
