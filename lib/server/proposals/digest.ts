import type { FamilyProposal, ReviewFigures } from "@/lib/views/family";
import type { ProposalContent } from "@/lib/views/proposal-content";
import type { Proposal } from "../database/generated/client";
import type { LoadedIndex } from "../indices/load-index";
import { remember, versionsOf } from "../remember";
import { findDifferences } from "./find-differences";
import { loadProposal } from "./proposal-records";

type Digest = ReviewFigures & Pick<FamilyProposal, "contentHash" | "outOfDate">;

function figuresOf({ result, departures }: ProposalContent): ReviewFigures {
  const { rows, turnover, checks } = result;
  return {
    members: rows.filter(({ after }) => after).length,
    entering: rows.filter(({ before }) => !before).length,
    leaving: rows.filter(({ after }) => !after).length,
    turnover,
    breaches: checks
      .filter(({ status }) => status === "breach")
      .map(({ id, requirement, notes }) => ({ id, detail: notes.join(" ") || requirement })),
    warnings: result.subject === "rebalance" ? result.warnings : [],
    departures,
  };
}

/** What a list shows of a proposal. Finding whether it is out of date can take a whole review, so it is remembered. */
export function digestOf(index: LoadedIndex, { id, revision, state }: Proposal): Promise<Digest> {
  return remember(`digest ${id}`, [versionsOf(index), revision, state], async () => {
    const proposal = await loadProposal(id);
    const [first] = await findDifferences(index, proposal);
    const outOfDate = first ? `${first.what}: was ${first.was}, now ${first.now.replace(/\.$/, "")}.` : null;
    return { ...figuresOf(proposal.content), contentHash: proposal.contentHash, outOfDate };
  });
}
