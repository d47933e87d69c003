import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { statementText } from "@/lib/records/statement";
import { ChangedMeanwhile } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { loadIndex, requireUnchanged } from "@/lib/server/record/indices/load-index";
import { announcementOnTopic } from "@/lib/server/record/published/announcements";
import { releaseWordsSchema } from "@/lib/views/decisions/release";
import type { StatementDraft } from "@/lib/views/desk/desk";
import { deskAddress } from "@/lib/views/desk/desk-addresses";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { releaseDay } from "../announcements/notice-period";
import {
  releaseNow,
  statementSubject,
  type PlannedRelease,
  type ReleaseMoment,
} from "../announcements/planned-release";
import { releaseStatement } from "../announcements/release-statement";
import { releaseSetting } from "../announcements/set-releases";
import { draftStatement } from "./draft-statement";

const topicSchema = z.object({
  indexSymbol: idField,
  topic: z.string().min(1, "Choose an announcement from the list of those that are due.").max(200),
});
export const statementReadSchema = topicSchema.extend({ contentHash: idField });
const schema = statementReadSchema.extend(releaseWordsSchema.shape);

export type StatementInput = z.input<typeof schema>;
type Topic = z.input<typeof topicSchema>;

/** A routine announcement as it would go out now, or the reference of the one that has. */
export async function previewStatement(actor: Actor, input: Topic): Promise<StatementDraft | string> {
  authorise(actor, "read-pending");
  const { topic, indexSymbol } = validate(topicSchema, input);
  const index = await loadIndex(indexSymbol);
  const where = { indexSymbol: index.record.symbol, topic };
  const released = await announcementOnTopic(where);
  if (released) return released;
  const notice = statementText(await draftStatement(index, topic), (await getWorkspace()).sample);
  return { topic, notice, setting: await releaseSetting([statementSubject(where)]) };
}

export async function planStatementRelease(
  actor: Actor,
  input: StatementInput,
  { at }: ReleaseMoment,
): Promise<PlannedRelease> {
  const { indexSymbol, topic, contentHash, commentary } = validate(schema, input);
  authorise(actor, "publish");
  const index = await loadIndex(indexSymbol);
  const where = { indexSymbol: index.record.symbol, topic };
  const released = await announcementOnTopic(where);
  if (released)
    throw new Refusal("conflict", `This has gone out already, as ${released}. A correction can supersede it.`);
  const statement = await draftStatement(index, topic);
  if (statementText(statement, false).contentHash !== contentHash)
    throw new Refusal(
      "out-of-date",
      "The record has changed since this was checked. Reload the page, and read it again.",
    );
  if (statement.kind === "action-intended") releaseDay(index, statement.date, at);
  return {
    title: statement.wording.title,
    href: deskAddress.statement(where.indexSymbol, topic),
    subjects: [statementSubject(where)],
    commit: async (transaction) => {
      await requireUnchanged(transaction, index);
      if (await announcementOnTopic(where, transaction)) throw new ChangedMeanwhile();
      return releaseStatement(transaction, actor, statement, { commentary });
    },
  };
}

/** Releases an intended treatment, a confirmation or a bulletin, once, and gives its reference. */
export function publishStatement(actor: Actor, input: StatementInput): Promise<string> {
  return releaseNow((moment) => planStatementRelease(actor, input, moment));
}
