import type { MethodologyView } from "@/lib/views/methodology";
import { loadConsultations } from "../consultations/consultation-records";
import { lastReviewedOn } from "../governance/methodology-reviews";
import { describeMethodology } from "../rulebooks/describe-methodology";
import { findRulebook } from "../rulebooks/find-rulebook";
import { findPublicIndex } from "./public-indices";

/** Null unless the index is public. A rulebook gains an edition only with its notice, so all of this is released. */
export async function findMethodology(wanted: string, editionId?: string): Promise<MethodologyView | null> {
  const index = await findPublicIndex(wanted);
  if (!index) return null;
  const { rulebook } = await findRulebook(index.symbol);
  return {
    ...(await describeMethodology(rulebook, editionId)),
    index,
    reviewedOn: await lastReviewedOn(rulebook),
    consultations: await loadConsultations({ indexSymbol: index.symbol, outcome: null }),
  };
}
