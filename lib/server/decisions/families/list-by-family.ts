import { counted } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { familyReviewName } from "@/lib/records/family-announcement";
import { findWithReferences, summaryOf } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import type { ProposalListing } from "@/lib/views/decisions/proposal";
import { OPEN, type ProposalState } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { familiesBySymbol } from "./load-family";

/** Newest first, with a family's reconstitution as one line in the state of the index furthest behind. */
export async function listByFamily(actor: Actor, states?: ProposalState[]): Promise<ProposalListing[]> {
  authorise(actor, "read");
  const families = await familiesBySymbol();
  const rows = (await findWithReferences({ state: states, knownTo: actor })).reverse();
  const groups = groupBy(rows, ({ id, indexSymbol, month, heldBack, amendsId, state }) => {
    const family = families.get(indexSymbol);
    const stage = OPEN.some((open) => open === state) ? "open" : state;
    return family && month && !heldBack && !amendsId && stage !== "rejected" ? `${family} ${month} ${stage}` : id;
  });
  return [...groups].flatMap(([id, [first, ...others]]): ProposalListing[] => {
    if (!first) return [];
    const family = families.get(first.indexSymbol);
    if (!family || !first.month || others.length === 0) return [summaryOf(first)];
    const all = [first, ...others];
    const summary = summaryOf(first);
    return [
      {
        ...summary,
        id,
        href: address.family(family, first.month),
        indexSymbol: family,
        title: `${familyReviewName(family, first.month)}, ${counted(all.length, "index", "indices")}`,
        state: OPEN.find((state) => all.some((row) => row.state === state)) ?? summary.state,
        reference: all.flatMap(({ announcement }) => announcement?.partOf ?? [])[0] ?? null,
      },
    ];
  });
}
