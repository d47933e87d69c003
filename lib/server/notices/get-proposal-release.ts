import type { ProposalRelease } from "@/lib/views/desk";
import type { ProposalView } from "@/lib/views/proposal";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadIndex } from "../indices/load-index";
import { findAnnouncement } from "../published/announcements";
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
