import type { z } from "zod";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { familyAnnouncementTextOf } from "@/lib/records/family-announcement";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Change } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { announcementHashOf, storeFamilyAnnouncement } from "@/lib/server/record/published/store-announcement";
import { address } from "@/lib/views/addresses";
import { familyReviewSchema } from "@/lib/views/decisions/family-requests";
import { releaseWordsSchema } from "@/lib/views/decisions/release";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { checkNoticePeriod } from "../announcements/notice-period";
import { releaseNow, type PlannedRelease, type ReleaseMoment } from "../announcements/planned-release";
import { planStep } from "../proposals/act-on-proposal";
import { checkedAnnouncement, release, type Release } from "../proposals/publish-proposal";
import { findFamily, readsField, recordsOf, requireNotHeldBack } from "./load-family";

const schema = familyReviewSchema.extend({
  proposals: readsField.min(1, "No index is approved yet, so there is nothing to publish."),
  ...releaseWordsSchema.shape,
});

export type FamilyPublication = z.input<typeof schema>;

export async function planFamilyRelease(
  actor: Actor,
  input: FamilyPublication,
  moment: ReleaseMoment,
): Promise<PlannedRelease> {
  const { family: name, month, proposals, commentary, shortNoticeReason } = validate(schema, input);
  authorise(actor, "publish");
  const family = await findFamily(name);
  const parts: Release[] = [];
  const confirmations: Change<void>[] = [];
  for (const { read, record } of await recordsOf(family, month, proposals)) {
    const planned = planStep(read, "publish", async (proposal, index) => {
      requireNotHeldBack(proposal);
      const notice = await checkedAnnouncement(index, proposal);
      parts.push({ proposal, notice, shortNotice: checkNoticePeriod(index, proposal, moment, shortNoticeReason) });
      return async () => undefined;
    });
    confirmations.push(
      await planned.catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
        const { code, field } = error.view;
        throw new Refusal(code, `Nothing was published. ${record.indexSymbol}: ${error.message}`, { field });
      }),
    );
  }
  const notices = parts.map((part) => part.notice);
  if (new Set(notices.map(({ rehearsal }) => rehearsal)).size > 1) {
    const message =
      "Some of these indices are live and some are rehearsals, and one announcement cannot be both. Publish the rehearsals on their own pages first.";
    throw new Refusal("conflict", message);
  }
  const notice = familyAnnouncementTextOf(family.name, month, notices);
  const commit: Change<string> = async (transaction) => {
    for (const confirm of confirmations) await confirm(transaction);
    const releasedAt = new Date().toISOString();
    const reference = await storeFamilyAnnouncement(transaction, { notice, releasedAt, commentary });
    const references: string[] = [];
    for (const part of parts)
      references.push(await release(transaction, actor, { ...part, releasedAt, partOf: reference }));
    await appendEvent(transaction, actor, {
      type: "proposal.family-published",
      title: notice.title,
      reference,
      parts: references,
      noticeHash: announcementHashOf(notice),
      commentary,
    });
    return reference;
  };
  const subjects = parts.map(({ proposal }) => proposal.id);
  return { title: notice.title, href: address.familyNotice(family.name, month), subjects, commit };
}

/** Releases exactly the proposals that the publisher previewed as one announcement, or none. Gives its reference. */
export function publishFamilyReview(actor: Actor, input: FamilyPublication): Promise<string> {
  return releaseNow((moment) => planFamilyRelease(actor, input, moment));
}
