import type { Wording } from "./wording";

export type ProofEvent = never;

export const PROOF_EVENTS: Wording<ProofEvent> = {};
