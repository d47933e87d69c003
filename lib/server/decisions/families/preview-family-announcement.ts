import { isRefusal } from "@/lib/core/problems";
import { familyAnnouncementTextOf } from "@/lib/records/family-announcement";
import { validate } from "@/lib/server/platform/validate";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import { loadProposal } from "@/lib/server/record/proposals/proposal-records";
import { announcementsOf } from "@/lib/server/record/published/family-announcements";
import type { FamilyAnnouncementPreview, FamilyIndex } from "@/lib/views/decisions/family";
import { familyReviewSchema } from "@/lib/views/decisions/family-requests";
import type { NoticePeriod } from "@/lib/views/decisions/release";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { noticePeriodOf } from "../announcements/notice-period";
import { releaseSetting } from "../announcements/set-releases";
import { checkedAnnouncement } from "../proposals/publish-proposal";
import { familyIndices } from "./family-indices";
import { findFamily, loadIndices } from "./load-family";
import type { FamilyReviewInput } from "./prepare-family-review";

function whyLeftOut({ proposal }: FamilyIndex): string | null {
  if (!proposal) return "Not prepared.";
  if (proposal.heldBack) return "Held back.";
  if (proposal.outOfDate) return "Out of date.";
  return proposal.state === "approved" ? null : `${STATE_NAMES[proposal.state]}.`;
}

/** The announcement as it would be released now, and the indices that it would leave out. */
export async function previewFamilyAnnouncement(
  actor: Actor,
  input: FamilyReviewInput,
): Promise<FamilyAnnouncementPreview> {
  const { family, month } = validate(familyReviewSchema, input);
  authorise(actor, "read-pending");
  const { name, symbols } = await findFamily(family);
  const published = await announcementsOf(symbols, month);
  const preview: Pick<FamilyAnnouncementPreview, "parts" | "leftOut"> = { parts: [], leftOut: [] };
  const periods: NoticePeriod[] = [];
  const rows = await familyIndices(actor, await loadIndices(symbols), month);
  for (const row of rows) {
    const { symbol, proposal } = row;
    if (proposal?.state === "announced" || proposal?.state === "effective") continue;
    const message = whyLeftOut(row);
    if (message) preview.leftOut.push({ symbol, message });
    if (message || !proposal) continue;
    try {
      const [index, loaded] = [await loadIndex(symbol), await loadProposal(proposal.id)];
      preview.parts.push({ proposalId: loaded.id, notice: await checkedAnnouncement(index, loaded) });
      periods.push(...[noticePeriodOf(index, loaded) ?? []].flat());
    } catch (error) {
      if (!isRefusal(error)) throw error;
      preview.leftOut.push({ symbol, message: error.message });
    }
  }
  const notices = preview.parts.map(({ notice }) => notice);
  const shown = preview.parts.map(({ proposalId }) => proposalId);
  await recordAccess(actor, shown, "viewed", "The family’s announcement");
  const tightest = periods.find(({ today, lastDay }) => today > lastDay) ?? periods[0];
  const inReview = rows.flatMap(({ proposal }) => (proposal && !proposal.heldBack ? proposal.id : []));
  return {
    ...{ ...preview, family: name, month, published },
    notice: notices.length > 0 ? familyAnnouncementTextOf(name, month, notices) : null,
    setting: await releaseSetting(inReview, tightest),
  };
}
