// The candidate ranking, and the screens that lead to it.
export type { Candidate, CandidateRanking } from "@/lib/engine/replacement/candidate-ranking";
export type { Exclusion } from "@/lib/engine/replacement/eligibility";
export type { ScreenResult } from "@/lib/engine/screens/run-screens";
