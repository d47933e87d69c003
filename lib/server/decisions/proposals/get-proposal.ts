import { attempt } from "@/lib/core/problems";
import { runChecks } from "@/lib/engine/checks/run-checks";
import { applyChange } from "@/lib/engine/composition/apply-change";
import { weigh } from "@/lib/engine/composition/weigh";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { announcementTextOf, type AnnouncementText } from "@/lib/records/announcement";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { database } from "@/lib/server/platform/database/client";
import { getWorkspace } from "@/lib/server/platform/get-workspace";
import { listEvents } from "@/lib/server/record/audit/list-events";
import { listAccess } from "@/lib/server/record/confidentiality/list-access";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { basisOn, loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { placeOf, projectIndex } from "@/lib/server/record/indices/project-index";
import {
  isMotion,
  loadAnyProposal,
  loadProposal,
  summaryOf,
  type LoadedProposal,
} from "@/lib/server/record/proposals/proposal-records";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { OPEN } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { releaseSetting } from "../announcements/set-releases";
import { findDifferences } from "./find-differences";
import { getDiscussion } from "./get-discussion";

/** Later prices do not outdate a proposal, but voters should see what they have done to its tests. */
async function testsAtLatestClose(index: LoadedIndex, proposal: LoadedProposal): Promise<ProposalView["latest"]> {
  const { result, request } = proposal.content;
  const { date } = index.latest;
  if (!OPEN.includes(proposal.state) || date <= result.change.sharesAsOf) return null;
  const basis = basisOn(index, date, readAssumptions(request.assumptions));
  const { positions, baselineCount } = (await projectIndex(index, placeOf(proposal))).index;
  const tests =
    (result.subject === "members" && result.added && basis.edition.replacement?.tests) || basis.edition.tests;
  const checks = attempt(() =>
    runChecks(tests, basis, weigh(applyChange(index.market, positions, result.change, date), date), baselineCount),
  );
  return checks.ok ? { date, checks: checks.value } : null;
}

/** Before its release, the reading is recorded under the name of the `page`. */
export async function getProposal(actor: Actor, id: string, page = "The proposal"): Promise<ProposalView> {
  authorise(actor, "read-pending");
  await recordAccess(actor, id, "viewed", page);
  const proposal = await loadAnyProposal(id);
  const { content, contentHash, revision, approvedAt, byDefault, amendsId } = proposal;
  const index = await loadIndex(proposal.indexSymbol);
  const announcement = await database().announcement.findUnique({ where: { proposalId: id } });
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
    notice: announcement
      ? (JSON.parse(announcement.notice) as AnnouncementText)
      : announcementTextOf(content, contentHash, (await getWorkspace()).sample),
    differences: await findDifferences(index, proposal),
    latest: isMotion(proposal) ? null : await testsAtLatestClose(index, proposal),
    history: await listEvents(actor, { proposalId: id }),
    access: await listAccess(actor, id),
    setRelease: (await releaseSetting([id])).set,
  };
}

export async function getChange(actor: Actor, id: string): Promise<ProposalView<ProposalContent>> {
  const proposal = await getProposal(actor, id);
  return { ...proposal, content: (await loadProposal(id)).content };
}
