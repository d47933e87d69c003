import { formatDay, listed } from "@/lib/core/format";
import { describeBreach } from "@/lib/engine/changes/departures";
import { rankCandidates, type Candidate, type CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
import { explainEntry } from "@/lib/engine/replacement/explain-entry";
import { symbolField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import type { CandidatesQuery, WhyNot } from "@/lib/views/calculation/candidates";
import type { Actor } from "@/lib/workflow/roles";
import { rankingSetting } from "./ranking-setting";

function candidateVerdict(candidate: Candidate, { candidates, selected }: CandidateRanking): string {
  const place = `It is eligible, and number ${candidates.indexOf(candidate) + 1} in the candidate ranking`;
  if (candidate.symbol === selected) return `${place}. It is the one selected.`;
  if (candidate.passes) return `${place}. It would pass every check, but ${selected} comes before it.`;
  const failures = candidate.checks.filter(({ status }) => status !== "pass").map(describeBreach);
  return `${place}, but fails a check. ${failures.join(". ")}.`;
}

/** Why any one symbol is, or is not, next. */
export async function whyNot(actor: Actor, query: CandidatesQuery, symbol: string): Promise<WhyNot> {
  const { basis, index, removed } = await rankingSetting(actor, query);
  const { date } = index;
  const security = basis.market.require(validate(symbolField, symbol), date, "symbol");
  const outside = (verdict: string): WhyNot => ({
    security: security.refOn(date),
    verdict,
    eligible: false,
    screens: [],
  });
  if (security === removed) return outside("It is the constituent being removed.");
  if (index.positions.some((position) => position.security === security))
    return outside("It is a constituent, or approved to become one.");
  if (security.leaving && security.hasLeftBy(date))
    return outside(`It left the market on ${formatDay(security.leaving.exDate)}.`);
  if (!security.isListedOn(date)) return outside(`The data has no price for it by ${formatDay(date)}.`);

  const ranking = rankCandidates(basis, index, removed);
  const screens = explainEntry(basis, index, removed, ranking, security);
  const candidate = ranking.candidates.find(({ id }) => id === security.id);
  const labels = (outcome: string): string =>
    listed(screens.filter((screen) => screen.outcome === outcome).map(({ label }) => `“${label}”`));
  const obstacles = [
    labels("fail") && `It fails ${labels("fail")}.`,
    labels("unknown") && `Missing data leaves ${labels("unknown")} unknown, which keeps a newcomer out.`,
  ];
  const verdict = candidate ? candidateVerdict(candidate, ranking) : obstacles.filter(Boolean).join(" ");
  return { security: security.refOn(date), verdict, eligible: candidate !== undefined, screens };
}
