import { loadConsultations } from "@/lib/server/decisions/consultations/consultation-records";
import { findRulebook } from "@/lib/server/market/rulebooks/find-rulebook";
import { findPublicIndex } from "@/lib/server/record/published/public-indices";
import type { MethodologyView } from "@/lib/views/publishing/methodology";
import { describeMethodology } from "../methodology/describe-methodology";
import { lastReviewedOn } from "../methodology/methodology-reviews";

/** Null for a private index. A rulebook gains an edition only with its announcement, so none of this is secret. */
export async function findMethodology(wanted: string, editionId?: string): Promise<MethodologyView | null> {
  const index = await findPublicIndex(wanted);
  if (!index) return null;
  const { rulebook } = await findRulebook(index.symbol);
  return {
    ...(await describeMethodology(rulebook, editionId)),
    index,
    reviewedOn: await lastReviewedOn(rulebook),
    consultations: await loadConsultations({ symbols: [index.symbol], outcome: null }),
  };
}
