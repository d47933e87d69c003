import type { FamilyProposal, ReviewFigures } from "@/lib/views/family";
import type { ProposalContent } from "@/lib/views/proposal-content";
import type { Proposal } from "../database/generated/client";
import type { LoadedIndex } from "../indices/load-index";
import { remember, rememberRecord, versionsOf } from "../remember";
import { findDifferences } from "./find-differences";
import { loadAnyProposal, loadProposal } from "./proposal-records";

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
