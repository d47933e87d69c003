import { loadIndex } from "@/lib/server/record/indices/load-index";
import { findAnnouncement } from "@/lib/server/record/published/announcements";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { ProposalRelease } from "@/lib/views/desk/desk";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { noticePeriodOf } from "./notice-period";
import { releaseSetting } from "./set-releases";

export async function getProposalRelease(actor: Actor, proposal: ProposalView): Promise<ProposalRelease> {
  authorise(actor, "read-pending");
  const { id, indexSymbol, reference, content } = proposal;
  return {
    released: reference === null ? null : await findAnnouncement(reference),
    setting: await releaseSetting([id], noticePeriodOf(await loadIndex(indexSymbol), content)),
  };
}
