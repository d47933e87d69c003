import { addDays, later, newYorkDate } from "@/lib/core/market-date";
import { compareEditions } from "@/lib/engine/methodology/compare-editions";
import { displayEdition } from "@/lib/engine/methodology/display-words";
import { editionOn, editionsInOrder } from "@/lib/engine/rulebook/editions";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { consultationLinks } from "@/lib/server/decisions/consultations/consultation-records";
import { listAmendments } from "@/lib/server/market/rulebooks/stored-rulebooks";
import { database } from "@/lib/server/platform/database/client";
import { findIndexState } from "@/lib/server/record/indices/index-rows";
import { currentReference } from "@/lib/server/record/published/store-announcement";
import type { EditionEntry, Methodology } from "@/lib/views/publishing/methodology";

async function todayOf(symbol: string): Promise<string> {
  const launched = await findIndexState(symbol);
  const today = newYorkDate(new Date());
  return launched?.rehearsal ? launched.closedThrough : later(today, launched?.closedThrough ?? today);
}

/** Newest first, each beside the one before it. */
async function changeLog(rulebook: Rulebook, today: string): Promise<EditionEntry[]> {
  const amendments = await listAmendments(rulebook.symbol);
  const consultations = await consultationLinks({ indexSymbol: rulebook.symbol });
  const editions = editionsInOrder(rulebook);
  const entries: EditionEntry[] = [];
  for (const [position, edition] of editions.entries()) {
    const { id, from = null, source } = edition;
    const [before, nextFrom] = [editions[position - 1], editions[position + 1]?.from];
    const amendment = amendments.find((each) => each.edition === id);
    entries.unshift({
      id,
      from,
      until: nextFrom ? addDays(nextFrom, -1) : null,
      standing: from && from > today ? "coming" : nextFrom && nextFrom <= today ? "past" : "in-force",
      source,
      replaces: before?.id ?? null,
      differences: before ? compareEditions(before, edition, displayEdition) : [],
      decision: amendment
        ? {
            reference: await currentReference(database(), amendment.reference),
            releasedAt: amendment.releasedAt,
            reason: amendment.reason,
            consultation:
              consultations.find(({ proposalId }) => proposalId === amendment.proposalId)?.reference ?? null,
          }
        : null,
    });
  }
  return entries;
}

/** One edition in plain words, by default the one in force, and how the rules came to be as they are. */
export async function describeMethodology(rulebook: Rulebook, editionId?: string): Promise<Methodology> {
  const today = await todayOf(rulebook.symbol);
  const edition = rulebook.editions.find(({ id }) => id === editionId) ?? editionOn(rulebook, today);
  return {
    description: rulebook.description,
    edition: edition.id,
    sections: displayEdition(edition),
    log: await changeLog(rulebook, today),
  };
}
