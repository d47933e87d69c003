import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { editionOn } from "@/lib/engine/rulebook/editions";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { idField } from "@/lib/records/input-fields";
import { pinnedRulebook } from "@/lib/server/market/rulebooks/stored-rulebooks";
import { loadMarketAt } from "@/lib/server/market/versions/load-market";
import { validate } from "@/lib/server/platform/validate";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { loadProposal } from "@/lib/server/record/proposals/proposal-records";
import { findEntry } from "@/lib/server/record/published/announcements";
import { proposalWorkbook } from "@/lib/workbook/formulas/proposal-workbook";
import { writeXlsx, type Worksheet } from "@/lib/workbook/write-xlsx";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** On the data and the rules that the proposal pinned, whatever has been corrected or amended since. */
export async function workbookOf(actor: Actor, id: string): Promise<{ fileName: string; worksheets: Worksheet[] }> {
  authorise(actor, "read");
  const proposalId = validate(idField, id);
  const confidential = !(await findEntry({ proposalId }));
  if (confidential) authorise(actor, "read-pending");
  const { content, contentHash, state, revision, indexSymbol, kind, effective } = await loadProposal(proposalId);
  const { dataVersion, rulebookHash, edition } = content.pins;
  const rules = await pinnedRulebook(rulebookHash);
  const basis = {
    market: (await loadMarketAt(dataVersion)).market,
    edition: editionOn(parseRulebook(rules, "rulebook.yaml"), content.asOf, edition),
    assumptions: readAssumptions(content.request.assumptions),
  };
  const { sample } = await getWorkspace();
  const worksheets = proposalWorkbook(content, basis, {
    state: STATE_NAMES[state],
    confidential,
    sample,
    revision,
    contentHash,
    effective,
  });
  await recordAccess(actor, proposalId, "exported", "Workbook");
  return { fileName: `${indexSymbol}-${kind}-${effective}-workbook`, worksheets };
}

export async function exportWorkbook(
  actor: Actor,
  id: string,
): Promise<{ fileName: string; bytes: Uint8Array<ArrayBuffer> }> {
  const { fileName, worksheets } = await workbookOf(actor, id);
  return { fileName, bytes: await writeXlsx(worksheets) };
}
