import { z } from "zod";
import { counted } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { idField } from "@/lib/records/input-fields";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { DRAFT_FILE, nameClashes } from "@/lib/server/market/rulebooks/name-clashes";
import { lastOwnRulebook, storeOwnRulebook } from "@/lib/server/market/rulebooks/stored-rulebooks";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { findIndexState } from "@/lib/server/record/indices/index-rows";
import type { DraftSave, SavedVersion } from "@/lib/views/calculation/rulebook-draft";
import { authorise, type Actor } from "@/lib/workflow/roles";

const schema = z.object({ text: z.string(), editing: z.object({ symbol: idField, version: z.int() }).nullable() });

/** The next version of the index being edited, or, under any other symbol, a new index. */
export async function saveRulebook(actor: Actor, input: DraftSave): Promise<SavedVersion> {
  const { text, editing } = validate(schema, input);
  authorise(actor, "write-rules");
  const rulebook = parseRulebook(text, DRAFT_FILE);
  const { symbol, name } = rulebook;
  return write(async (transaction) => {
    const known = await listRulebooks(transaction);
    const problems = nameClashes(text, rulebook, known, editing?.symbol ?? null);
    if (problems.length > 0)
      throw new Refusal("bad-file", `The rulebook has ${counted(problems.length, "problem")}.`, { problems });
    if (await findIndexState(symbol, transaction)) {
      const message = `${symbol} is launched, so only a rule change can alter its rules. Propose one on its Rules screen, or give this another symbol to save it as a new index.`;
      throw new Refusal("conflict", message);
    }
    const last = await lastOwnRulebook(transaction, symbol);
    if (last?.text === text) return { symbol, version: last.version };
    if (last && last.version !== editing?.version) {
      const message = `${last.savedBy} saved version ${last.version} of ${symbol} while you were editing. Reload the page, which keeps your text, to compare with it.`;
      throw new Refusal("conflict", message);
    }
    const version = (last?.version ?? 0) + 1;
    await storeOwnRulebook(transaction, { symbol, version, text, savedBy: actor.name });
    const saved = { indexSymbol: symbol, name, version, rulebookHash: hashOf(rulebook) };
    await appendEvent(transaction, actor, { type: "index.rulebook-saved", ...saved });
    return { symbol, version };
  });
}
