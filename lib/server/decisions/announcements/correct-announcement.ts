import { z } from "zod";
import { hashOf } from "@/lib/core/hash";
import { defined, Refusal } from "@/lib/core/problems";
import type { Announcement, AnnouncementText } from "@/lib/records/announcement";
import type { FamilyAnnouncement } from "@/lib/records/family-announcement";
import { idField, requiredProse } from "@/lib/records/input-fields";
import { statementText } from "@/lib/records/statement";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import type { Transaction } from "@/lib/server/platform/database/client";
import { ChangedMeanwhile } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { loadIndex, requireUnchanged } from "@/lib/server/record/indices/load-index";
import { findEntry } from "@/lib/server/record/published/announcements";
import { isFamilySuperseded } from "@/lib/server/record/published/family-announcements";
import { findPublished } from "@/lib/server/record/published/find-published";
import {
  announcementHashOf,
  currentReference,
  storeAnnouncement,
  storeFamilyAnnouncement,
} from "@/lib/server/record/published/store-announcement";
import { releaseWordsSchema } from "@/lib/views/decisions/release";
import type { CorrectionDraft } from "@/lib/views/desk/desk";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { redraftStatement } from "../statements/draft-statement";
import { correctionSubject, releaseNow, type PlannedRelease } from "./planned-release";
import { releaseSetting } from "./set-releases";

const referenceField = z.string().min(1).max(100);
const schema = releaseWordsSchema.extend({
  reference: referenceField,
  contentHash: idField,
  correction: requiredProse("Say what was wrong. Readers see it above the corrected announcement.").prefault(""),
});

export type CorrectionInput = z.input<typeof schema>;

type Words = { commentary: string; correction: string };

interface Redraft {
  old: Announcement | FamilyAnnouncement;
  /** Null for a family's announcement, whose parts are corrected one by one. */
  notice: AnnouncementText | null;
  store: (transaction: Transaction, words: Words) => Promise<string>;
}

/** What was approved is repeated as it is. An announcement that needs no vote is worded again from today's record. */
async function redraft(reference: string): Promise<Redraft> {
  const old = await findPublished(reference);
  if (!old) throw new Refusal("not-found", "There is no such announcement. Choose one from the list of announcements.");
  if (old.supersededBy)
    throw new Refusal("conflict", `${reference} is superseded by ${old.supersededBy}. Correct that one instead.`);
  const where = { supersedes: reference };
  if ("parts" in old) {
    const store: Redraft["store"] = async (transaction, words) => {
      if (await isFamilySuperseded(transaction, reference)) throw new ChangedMeanwhile();
      return storeFamilyAnnouncement(transaction, { ...words, ...where, notice: old.notice });
    };
    return { old, notice: null, store };
  }
  const { topic, follows } = defined(await findEntry({ reference }), "an announcement");
  const index = await loadIndex(old.notice.index.symbol);
  const fresh = topic === null ? null : await redraftStatement(index, topic, old.notice);
  const notice = fresh ? statementText(fresh, old.notice.sample) : old.notice;
  const store: Redraft["store"] = async (transaction, words) => {
    await requireUnchanged(transaction, index);
    if ((await currentReference(transaction, reference)) !== reference) throw new ChangedMeanwhile();
    return storeAnnouncement(transaction, { ...words, ...where, notice, topic, follows });
  };
  return { old, notice, store };
}

function linesOf({ headline, paragraphs, tables = [] }: AnnouncementText): string[] {
  return [headline, ...paragraphs, ...tables.flatMap(({ rows }) => rows.map((cells) => cells.join(" · ")))];
}

const hashOfDraft = ({ old, notice }: Redraft): string => notice?.contentHash ?? hashOf(old.notice);

export async function draftCorrection(actor: Actor, reference: string): Promise<CorrectionDraft> {
  authorise(actor, "read-pending");
  const draft = await redraft(validate(referenceField, reference));
  const { old, notice } = draft;
  const kept = notice ? linesOf(notice) : [];
  const dropped = "parts" in old ? [] : linesOf(old.notice).filter((line) => !kept.includes(line));
  return {
    old,
    notice,
    dropped,
    contentHash: hashOfDraft(draft),
    setting: await releaseSetting([correctionSubject(reference)]),
  };
}

export async function planCorrection(actor: Actor, input: CorrectionInput): Promise<PlannedRelease> {
  const { reference: supersedes, contentHash, commentary, correction } = validate(schema, input);
  authorise(actor, "publish");
  const draft = await redraft(supersedes);
  if (hashOfDraft(draft) !== contentHash)
    throw new Refusal(
      "out-of-date",
      "The record has changed since this was checked. Reload the page, and read it again.",
    );
  const notice = draft.notice ?? draft.old.notice;
  return {
    title: `Correction of ${supersedes}`,
    href: deskAddress.correction(supersedes),
    subjects: [correctionSubject(supersedes)],
    commit: async (transaction) => {
      const reference = await draft.store(transaction, { commentary, correction });
      await appendEvent(transaction, actor, {
        type: "proposal.corrected",
        ...{ reference, supersedes, correction, commentary },
        ...("index" in notice && { indexSymbol: notice.index.symbol }),
        title: notice.title,
        noticeHash: announcementHashOf(notice),
      });
      return reference;
    },
  };
}

/** Releases an announcement that supersedes an earlier one, which stays as it was. Gives the new reference. */
export function correctAnnouncement(actor: Actor, input: CorrectionInput): Promise<string> {
  return releaseNow(() => planCorrection(actor, input));
}
