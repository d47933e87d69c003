import type { Basis } from "../basis";
import type { IndexOnDate } from "../checks/check-index";
import type { Security } from "../market/security";
import type { ScreenResult } from "../screens/run-screens";
import { searchFor, type CandidateRanking } from "./candidate-ranking";
import { entryScreeners } from "./eligibility";

/** Every eligibility screen for one security. The ranking itself stops at a security's first failure. */
export function explainEntry(
  basis: Basis,
  index: IndexOnDate,
  removed: Security | null,
  ranking: CandidateRanking,
  security: Security,
): ScreenResult[] {
  const obstacle = ranking.excluded.find(({ id }) => id === security.id)?.obstacle;
  return entryScreeners(basis, searchFor(basis, index, removed))
    .map((screen) => screen(security))
    .map((result) => (result.id === obstacle?.id ? obstacle : result));
}
