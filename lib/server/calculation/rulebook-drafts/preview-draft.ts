import { z } from "zod";
import { attempt, Refusal } from "@/lib/core/problems";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { assumptionsField, dateField, idField } from "@/lib/records/input-fields";
import type { DraftComparison } from "@/lib/records/rule-change";
import { findRulebook, listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { DRAFT_FILE, nameClashes } from "@/lib/server/market/rulebooks/name-clashes";
import { exampleRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { outcomeOf } from "@/lib/server/platform/log";
import { validate } from "@/lib/server/platform/validate";
import { loadIndex } from "@/lib/server/record/indices/load-index";
import type { DraftPreview, DraftQuery } from "@/lib/views/calculation/rulebook-draft";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { constituentsNear } from "../previews/preview-review";
import { compareRulebooks } from "./compare-rulebooks";

const schema = z.object({
  text: z.string(),
  original: idField.nullable(),
  editing: idField.nullable(),
  membersOf: idField.nullable(),
  date: dateField.nullable(),
  assumptions: assumptionsField,
});

async function compareWithOriginal(draft: Rulebook, query: DraftQuery): Promise<DraftComparison> {
  const original = query.original ? await findRulebook(query.original) : exampleRulebook();
  const loaded = query.membersOf ? await loadIndex(query.membersOf) : null;
  const { market } = loaded ?? (await loadMarket());
  const date = query.date ?? loaded?.latest.date ?? market.lastDate;
  if (!date) throw new Refusal("missing-data", "There are no prices yet. Import them on the Data screen.");
  market.requireCovered(date, "date");
  const base = loaded && (await constituentsNear(loaded, date));
  const assumptions = readAssumptions(query.assumptions);
  return compareRulebooks(original.rulebook, draft, { market, assumptions, date, base });
}

/** What is wrong with a text, and the index that it would give beside the original. Nothing is saved. */
export async function previewDraft(actor: Actor, input: DraftQuery): Promise<DraftPreview> {
  const query = validate(schema, input);
  authorise(actor, "read");
  const parsed = attempt(() => parseRulebook(query.text, DRAFT_FILE));
  if (!parsed.ok) return { problems: parsed.refusal.problems ?? [], comparison: null };
  return {
    problems: nameClashes(query.text, parsed.value, await listRulebooks(), query.editing),
    comparison: await outcomeOf(() => compareWithOriginal(parsed.value, query)),
  };
}
