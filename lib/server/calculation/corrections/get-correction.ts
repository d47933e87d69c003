import { z } from "zod";
import { hashOf } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { storeClose } from "@/lib/engine/levels/stored-close";
import { idField, requiredProse } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { validate } from "@/lib/server/platform/validate";
import { changeIndex, loadIndex } from "@/lib/server/record/indices/load-index";
import { findProposals } from "@/lib/server/record/proposals/proposal-records";
import type { CorrectionView } from "@/lib/views/calculation/closes";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { latestClose } from "../closes/open-index";
import { causesOf, findCorrection } from "./find-correction";
import { decisionToLetStand, type LetStand } from "./watch-corrections";

export async function getCorrection(actor: Actor, symbol: string): Promise<CorrectionView> {
  authorise(actor, "read-pending");
  const index = await loadIndex(symbol);
  const correction = await findCorrection(index);
  const { levels } = correction;
  const decision = await decisionToLetStand(index, levels);
  const [open] = await findProposals({ indexSymbol: index.record.symbol, kind: "restatement", state: UNANNOUNCED });
  const proposal = open ? { id: open.id, title: open.title } : null;
  const letStand = decision && { by: decision.by, reason: decision.reason };
  return {
    index: index.heading,
    levels,
    causes: await causesOf(index, correction),
    fingerprint: hashOf(levels),
    letStand,
    proposal,
  };
}

const schema = z.object({
  indexSymbol: idField,
  fingerprint: idField,
  reason: requiredProse("Say why these levels are not restated."),
});

/** Records that the published levels stay as they are. Any further correction is raised again. */
export async function letLevelsStand(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const { fingerprint, reason, ...named } = validate(schema, input);
  authorise(actor, "let-stand");
  await changeIndex(named.indexSymbol, async (index) => {
    const indexSymbol = index.record.symbol;
    const { levels } = await findCorrection(index);
    const [first] = levels;
    if (!first || hashOf(levels) !== fingerprint)
      throw new Refusal(
        "conflict",
        "The differences have changed while you had them open. Reload the page, and read them again.",
      );
    const letStand = JSON.stringify({
      by: actor.name,
      reason,
      fingerprint,
      close: storeClose(await latestClose(index)),
    } satisfies LetStand);
    const data = { checked: "", summary: null, letStand };
    return async (transaction) => {
      await transaction.correction.upsert({ where: { indexSymbol }, create: { indexSymbol, ...data }, update: data });
      await appendEvent(transaction, actor, {
        type: "index.levels-let-stand",
        indexSymbol,
        days: levels.length,
        from: first.date,
        reason,
      });
    };
  });
}
