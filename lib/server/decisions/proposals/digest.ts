import type { ProposalContent } from "@/lib/records/proposal-content";
import type { Proposal } from "@/lib/server/platform/database/generated/client";
import { remember, rememberRecord } from "@/lib/server/platform/remember";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadAnyProposal, loadProposal } from "@/lib/server/record/proposals/proposal-records";
import type { FamilyProposal, ReviewFigures } from "@/lib/views/decisions/family";
import { findDifferences } from "./find-differences";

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

/** Why it is out of date, if it is. Finding that can take a whole review, so it is remembered. */
export function outOfDateNote(index: LoadedIndex, { id, revision, state }: Proposal): Promise<string | null> {
  return remember(`out of date ${id}`, [versionsOf(index), revision, state], async () => {
    const [first] = await findDifferences(index, await loadAnyProposal(id));
    return first ? `${first.what}: was ${first.was}, now ${first.now.replace(/\.$/, "")}.` : null;
  });
}

/** What a list shows of a change. */
export async function digestOf(index: LoadedIndex, proposal: Proposal): Promise<Digest> {
  const figures = await rememberRecord(`figures ${proposal.id}`, proposal.revision, async () => {
    const { content, contentHash } = await loadProposal(proposal.id);
    return { ...figuresOf(content), contentHash };
  });
  return { ...figures, outOfDate: await outOfDateNote(index, proposal) };
}
