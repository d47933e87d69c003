import type { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { announcementTextOf, type AnnouncementText } from "@/lib/records/announcement";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/write";
import { getWorkspace } from "@/lib/server/platform/get-workspace";
import { validate } from "@/lib/server/platform/validate";
import { touchIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { changesBefore, placeOf } from "@/lib/server/record/indices/project-index";
import {
  eventSubject,
  isMotion,
  supersede,
  WITH_REFERENCE,
  type AnyProposal,
} from "@/lib/server/record/proposals/proposal-records";
import { releaseWordsSchema } from "@/lib/views/decisions/release";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { checkNoticePeriod, type ShortNotice } from "../announcements/notice-period";
import { releaseNow, type PlannedRelease, type ReleaseMoment } from "../announcements/planned-release";
import { announcementHashOf, storeAnnouncement } from "../announcements/store-announcement";
import { planEnactment } from "../kinds/enact-motion";
import { intendedTreatmentOf } from "../statements/topics";
import { planStep, readProposalSchema } from "./act-on-proposal";
import { findDifferences, requireCurrent } from "./find-differences";

const schema = readProposalSchema.extend(releaseWordsSchema.shape);

export type Publication = z.input<typeof schema>;

/** A rebalance's notice lists every member to be, so it would give away a change that has no notice of its own yet. */
async function requireNothingLeaked(index: LoadedIndex, proposal: AnyProposal, goingFirst: string[]): Promise<void> {
  if (proposal.kind !== "rebalance") return;
  const before = await changesBefore(index, placeOf(proposal));
  const secret = before.find(
    ({ id, kind, state }) => kind !== "rebalance" && state !== "announced" && !goingFirst.includes(id),
  );
  if (!secret) return;
  throw new Refusal(
    "conflict",
    `These weights count on “${secret.title}”, which is not announced. Publish that first.`,
  );
}

/** The notice of a proposal that is fit to publish. */
export async function checkedAnnouncement(
  index: LoadedIndex,
  proposal: AnyProposal,
  goingFirst: string[] = [],
): Promise<AnnouncementText> {
  requireCurrent(await findDifferences(index, proposal));
  await requireNothingLeaked(index, proposal, goingFirst);
  return announcementTextOf(proposal.content, proposal.contentHash, (await getWorkspace()).sample);
}

export interface Release {
  proposal: AnyProposal;
  notice: AnnouncementText;
  shortNotice: ShortNotice | null;
  commentary?: string;
  /** A notice that rests on no proposal, and that this one takes the place of. */
  supersedes?: string | null;
  releasedAt?: string;
  /** The family's announcement that carries it. */
  partOf?: string;
}

/** Stores a notice, and gives its reference. */
export async function release(
  transaction: Transaction,
  actor: Actor,
  { proposal, shortNotice, ...entry }: Release,
): Promise<string> {
  const { id, indexSymbol, amendsId, contentHash } = proposal;
  const subject = eventSubject(proposal);
  const amended = amendsId
    ? await transaction.proposal.findUniqueOrThrow({ where: { id: amendsId }, include: WITH_REFERENCE })
    : null;
  const supersedes = amended?.announcement?.reference ?? entry.supersedes;
  const reference = await storeAnnouncement(transaction, { ...entry, proposalId: id, supersedes });
  await transaction.proposal.update({ where: { id }, data: { state: "announced" } });
  if (shortNotice) await appendEvent(transaction, actor, { type: "proposal.short-notice", ...subject, ...shortNotice });
  await appendEvent(transaction, actor, {
    type: "proposal.published",
    ...subject,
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
    const enact = isMotion(proposal) ? await planEnactment(actor, index, proposal) : null;
    return async (transaction) => {
      const supersedes = await intendedTreatmentOf(transaction, index, proposal);
      const reference = await release(transaction, actor, { proposal, notice, shortNotice, commentary, supersedes });
      await enact?.(transaction, reference);
      return reference;
    };
  });
  return { title, href: deskAddress.proposal(read.proposalId), subjects: [read.proposalId], commit };
}

/** Releases the notice of an approved proposal, once, and gives its reference. */
export function publishProposal(actor: Actor, input: Publication): Promise<string> {
  return releaseNow((moment) => planProposalRelease(actor, input, moment));
}
