import type { z } from "zod";
import type { Month } from "@/lib/core/market-date";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { familyNoticeOf } from "@/lib/views/family-notice";
import type { Notice } from "@/lib/views/notice";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { appendEvent } from "../audit/append-event";
import { retrying, write, type Transaction } from "../database/write";
import { familyReviewSchema } from "./family-requests";
import { planStep, type Change } from "../proposals/act-on-proposal";
import type { AnyProposal } from "../proposals/proposal-records";
import { checkedNotice, release } from "../proposals/publish-proposal";
import { validate } from "../validate";
import { readsField, recordsOf, requireNotHeldBack } from "./batch";
import { findFamily } from "./load-family";

const schema = familyReviewSchema.extend({
  proposals: readsField.min(1, "No index is approved yet, so there is nothing to publish."),
});

export type FamilyPublication = z.input<typeof schema>;

interface Part {
  proposal: AnyProposal;
  notice: Notice;
}

/** INTELLIDEX-2026-02, and then INTELLIDEX-2026-02-2 for indices that were approved later. */
async function nextReference(transaction: Transaction, family: string, month: Month): Promise<string> {
  const stem = [...(family.toUpperCase().match(/[A-Z0-9]+/g) ?? ["FAMILY"]), month].join("-");
  const earlier = await transaction.familyAnnouncement.count({ where: { reference: { startsWith: stem } } });
  return earlier === 0 ? stem : `${stem}-${earlier + 1}`;
}

/** Releases exactly the proposals that the publisher previewed as one announcement, or none. Gives its reference. */
export async function publishFamilyReview(actor: Actor, input: FamilyPublication): Promise<string> {
  const { family: name, month, proposals } = validate(schema, input);
  authorise(actor, "publish");
  const family = await findFamily(name);
  return retrying(async () => {
    const confirmations: Change<Part>[] = [];
    for (const { read, record } of await recordsOf(family, month, proposals)) {
      const planned = planStep<Part>(read, "publish", async (proposal, index) => {
        requireNotHeldBack(proposal);
        const notice = await checkedNotice(index, proposal);
        return async () => ({ proposal, notice });
      });
      confirmations.push(
        await planned.catch((error: unknown) => {
          if (!isRefusal(error)) throw error;
          throw new Refusal(error.view.code, `Nothing was published. ${record.indexSymbol}: ${error.message}`);
        }),
      );
    }
    return write(async (transaction) => {
      const parts: Part[] = [];
      for (const confirm of confirmations) parts.push(await confirm(transaction));
      const notices = parts.map((part) => part.notice);
      if (new Set(notices.map(({ rehearsal }) => rehearsal)).size > 1) {
        const message =
          "Some of these indices are live and some are rehearsals, and one announcement cannot be both. Publish the rehearsals on their own pages first.";
        throw new Refusal("conflict", message);
      }
      const notice = familyNoticeOf(family.name, month, notices);
      const reference = await nextReference(transaction, family.name, month);
      const releasedAt = new Date().toISOString();
      await transaction.familyAnnouncement.create({ data: { reference, releasedAt, notice: JSON.stringify(notice) } });
      const references: string[] = [];
      for (const part of parts)
        references.push(await release(transaction, actor, { ...part, releasedAt, partOf: reference }));
      await appendEvent(transaction, actor, {
        type: "proposal.family-published",
        title: notice.title,
        reference,
        parts: references,
      });
      return reference;
    });
  });
}
