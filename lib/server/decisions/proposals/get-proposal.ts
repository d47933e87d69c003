import { announcementTextOf } from "@/lib/records/announcement";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { listAccess } from "@/lib/server/record/confidentiality/list-access";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { loadAnyProposal, loadProposal, summaryOf } from "@/lib/server/record/proposals/proposal-records";
import { findEntry } from "@/lib/server/record/published/announcements";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { releaseSetting } from "../announcements/set-releases";
import { rulesOf } from "../kinds/kinds";
import { getDiscussion } from "./get-discussion";
import { findDifferences } from "./out-of-date";

/** Before its release, each view is recorded under the name of the `page`. */
export async function getProposal(actor: Actor, id: string, page = "The proposal"): Promise<ProposalView> {
  authorise(actor, "read-pending");
  await recordAccess(actor, id, "viewed", page);
  const proposal = await loadAnyProposal(id);
  const { content, contentHash, revision, approvedAt, byDefault, amendsId } = proposal;
  const index = await loadIndex(proposal.indexSymbol);
  const announcement = await findEntry({ proposalId: id });
  return {
    ...summaryOf({ ...proposal, announcement }),
    ...(await getDiscussion(actor, proposal)),
    index: index.heading,
    content,
    contentHash,
    revision,
    approvedAt,
    releasedAt: announcement?.releasedAt ?? null,
    byDefault,
    amends: amendsId === null ? null : { id: amendsId, title: (await loadProposal(amendsId)).title },
    notice: announcement?.notice ?? announcementTextOf(content, contentHash, (await getWorkspace()).sample),
    differences: await findDifferences(index, proposal),
    latest: (await rulesOf(proposal.kind).latestChecks?.(index, proposal)) ?? null,
    history: await listEvents(actor, { proposalId: id }),
    access: await listAccess(actor, id),
    setRelease: (await releaseSetting([id])).set,
  };
}

export async function getChange(actor: Actor, id: string): Promise<ProposalView<ProposalContent>> {
  const proposal = await getProposal(actor, id);
  return { ...proposal, content: (await loadProposal(id)).content };
}
