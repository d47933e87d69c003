import type { ProposalContent } from "@/lib/records/proposal-content";
import { cached } from "@/lib/server/platform/cache";
import { stored } from "@/lib/server/platform/results/stored-results";
import { versionsOf, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadAnyProposal, loadProposal, type ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import type { FamilyProposal, ReviewFigures } from "@/lib/views/decisions/family";
import { findDifferences } from "./out-of-date";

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

/** Why it is out of date, if it is. Finding that can take a whole recalculation, so it is stored. */
export function outOfDateNote(index: LoadedIndex, { id, revision, state }: ProposalRow): Promise<string | null> {
  return stored(`out of date ${id}`, { ...versionsOf(index), revision, state }, async () => {
    const [first] = await findDifferences(index, await loadAnyProposal(id));
    return first ? `${first.what}: was ${first.was}, now ${first.now.replace(/\.$/, "")}.` : null;
  });
}

/** What a list shows of a change. */
export async function digestOf(index: LoadedIndex, proposal: ProposalRow): Promise<Digest> {
  const figures = await cached(`figures ${proposal.id}`, { revision: proposal.revision }, async () => {
    const { content, contentHash } = await loadProposal(proposal.id);
    return { ...figuresOf(content), contentHash };
  });
  return { ...figures, outOfDate: await outOfDateNote(index, proposal) };
}
