import type { z } from "zod";
import { announcementTextOf, type AnnouncementText } from "@/lib/records/announcement";
import { kindOf } from "@/lib/records/proposal-kinds";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { validate } from "@/lib/server/platform/validate";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { moveProposal, supersede, takeEffect } from "@/lib/server/record/proposals/change-proposal";
import { eventSubject, proposalRow, type AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { announcementHashOf, storeAnnouncement } from "@/lib/server/record/published/store-announcement";
import { releaseWordsSchema } from "@/lib/views/decisions/release";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { checkNoticePeriod, type ShortNotice } from "../announcements/notice-period";
import { releaseNow, type PlannedRelease, type ReleaseMoment } from "../announcements/planned-release";
import { rulesOf } from "../kinds/kinds";
import { planStep, readProposalSchema } from "./act-on-proposal";
import { findDifferences, requireCurrent } from "./out-of-date";

const schema = readProposalSchema.extend(releaseWordsSchema.shape);

export type Publication = z.input<typeof schema>;

/** The announcement of a proposal that is fit to publish. */
export async function checkedAnnouncement(
  index: LoadedIndex,
  proposal: AnyProposal,
  goingFirst: string[] = [],
): Promise<AnnouncementText> {
  requireCurrent(await findDifferences(index, proposal));
  await rulesOf(proposal.kind).requireReleasable?.(index, proposal, goingFirst);
  return announcementTextOf(proposal.content, proposal.contentHash, (await getWorkspace()).sample);
}

export interface Release {
  proposal: AnyProposal;
  notice: AnnouncementText;
  shortNotice: ShortNotice | null;
  commentary?: string;
  /** An announcement that has no proposal, and that this one takes the place of. */
  supersedes?: string | null;
  releasedAt?: string;
  /** The family's announcement that carries it. */
  partOf?: string;
}

/** Stores an announcement, and gives its reference. */
export async function release(
  transaction: Transaction,
  actor: Actor,
  { proposal, shortNotice, ...entry }: Release,
): Promise<string> {
  const { id, indexSymbol, amendsId, contentHash } = proposal;
  const subject = eventSubject(proposal);
  const amended = amendsId ? await proposalRow(amendsId, transaction) : null;
  const supersedes = amended?.announcement?.reference ?? entry.supersedes;
  const reference = await storeAnnouncement(transaction, { ...entry, proposalId: id, supersedes });
  if (shortNotice) await appendEvent(transaction, actor, { type: "proposal.short-notice", ...subject, ...shortNotice });
  await moveProposal(transaction, actor, proposal, {
    type: "proposal.published",
    reference,
    contentHash,
    noticeHash: announcementHashOf(entry.notice),
    commentary: entry.commentary ?? "",
  });
  if (amended) await supersede(transaction, actor, amended);
  await touchIndex(transaction, indexSymbol);
  return reference;
}

export async function planProposalRelease(
  actor: Actor,
  input: Publication,
  moment: ReleaseMoment,
): Promise<PlannedRelease> {
  const { commentary, shortNoticeReason, ...read } = validate(schema, input);
  authorise(actor, "publish");
  let title = "";
  const commit = await planStep(read, "publish", async (proposal, index) => {
    title = proposal.title;
    const notice = await checkedAnnouncement(index, proposal, moment.goingFirst);
    const shortNotice = checkNoticePeriod(index, proposal, moment, shortNoticeReason);
    const rules = rulesOf(proposal.kind);
    const enact = await rules.planRelease?.(actor, index, proposal);
    return async (transaction) => {
      const supersedes = await rules.supersedes?.(transaction, index, proposal);
      const reference = await release(transaction, actor, { proposal, notice, shortNotice, commentary, supersedes });
      await enact?.(transaction, reference);
      if (kindOf(proposal).takesEffect === "on-release") await takeEffect(transaction, actor, proposal);
      return reference;
    };
  });
  return { title, href: deskAddress.proposal(read.proposalId), subjects: [read.proposalId], commit };
}

/** Releases the announcement of an approved proposal, once, and gives its reference. */
export function publishProposal(actor: Actor, input: Publication): Promise<string> {
  return releaseNow((moment) => planProposalRelease(actor, input, moment));
}
