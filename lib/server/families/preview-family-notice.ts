import { isRefusal } from "@/lib/core/problems";
import type { FamilyIndex } from "@/lib/views/family";
import { familyNoticeOf, type FamilyNoticePreview } from "@/lib/views/family-notice";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadIndex } from "../indices/load-index";
import { familyReviewSchema } from "./family-requests";
import { loadProposal } from "../proposals/proposal-records";
import { checkedNotice } from "../proposals/publish-proposal";
import { validate } from "../validate";
import { familyIndices } from "./family-indices";
import { announcementsOf, findFamily, loadIndices } from "./load-family";
import type { FamilyReviewInput } from "./prepare-family-review";

function whyLeftOut({ proposal }: FamilyIndex): string | null {
  if (!proposal) return "Not prepared.";
  if (proposal.heldBack) return "Held back.";
  if (proposal.outOfDate) return "Out of date.";
  return proposal.state === "approved" ? null : `${STATE_NAMES[proposal.state]}.`;
}

/** The announcement as it would be released now, and the indices that it would leave out. */
export async function previewFamilyNotice(actor: Actor, input: FamilyReviewInput): Promise<FamilyNoticePreview> {
  const { family, month } = validate(familyReviewSchema, input);
  authorise(actor, "read");
  const { name, symbols } = await findFamily(family);
  const published = await announcementsOf(symbols, month);
  const preview: FamilyNoticePreview = {
    family: name,
    month,
    notice: null,
    parts: [],
    leftOut: [],
    overdueSince: null,
    published,
  };
  for (const row of await familyIndices(actor, await loadIndices(symbols), month)) {
    const { symbol, proposal } = row;
    if (proposal?.state === "announced" || proposal?.state === "effective") continue;
    const message = whyLeftOut(row);
    if (message) preview.leftOut.push({ symbol, message });
    if (message || !proposal) continue;
    try {
      const [index, loaded] = [await loadIndex(symbol), await loadProposal(proposal.id)];
      preview.parts.push({ proposalId: loaded.id, notice: await checkedNotice(index, loaded) });
      if (loaded.noticeDue < index.heading.today) preview.overdueSince = loaded.noticeDue;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      preview.leftOut.push({ symbol, message: error.message });
    }
  }
  const notices = preview.parts.map(({ notice }) => notice);
  return { ...preview, notice: notices.length > 0 ? familyNoticeOf(name, month, notices) : null };
}
