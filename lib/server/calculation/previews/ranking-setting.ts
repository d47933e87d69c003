import { z } from "zod";
import type { Basis } from "@/lib/engine/basis";
import { findRemoval } from "@/lib/engine/changes/change-constituents";
import type { Security } from "@/lib/engine/market/security";
import { readAssumptions } from "@/lib/imports/read-assumptions";
import { assumptionsField, dateField, idField, symbolField } from "@/lib/records/input-fields";
import { validate } from "@/lib/server/platform/validate";
import { changeDates } from "@/lib/server/record/indices/change-dates";
import { basisOn, indexOn, loadIndex, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { projectIndex, type Projection } from "@/lib/server/record/indices/project-index";
import type { CandidatesQuery } from "@/lib/views/calculation/candidates";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { proposedRemovals, requirePlaceToFill } from "../indices/constituent-concerns";

const schema = z.object({
  indexSymbol: idField,
  remove: symbolField.nullable(),
  date: dateField.nullable(),
  assumptions: assumptionsField,
});

export interface RankingSetting extends Projection {
  loaded: LoadedIndex;
  basis: Basis;
  removed: Security | null;
}

/** What a ranking starts from. At the latest close, that is the index as a change proposed now would find it. */
export async function rankingSetting(actor: Actor, input: CandidatesQuery): Promise<RankingSetting> {
  const query = validate(schema, input);
  authorise(actor, "read-pending");
  const loaded = await loadIndex(query.indexSymbol);
  const onDate = await indexOn(loaded, query.date ?? loaded.latest.date);
  const basis = basisOn(loaded, onDate.date, readAssumptions(query.assumptions));
  const removed = query.remove === null ? null : findRemoval(basis, onDate, query.remove);
  if (onDate.date !== loaded.latest.date) return { loaded, basis, removed, index: onDate, foreseen: [] };
  if (removed) await requirePlaceToFill(loaded, removed);
  const own = removed && (await proposedRemovals(loaded)).get(removed);
  const { effective } = changeDates(loaded, removed, null);
  const projection = await projectIndex(loaded, {
    effective,
    isRebalance: false,
    approvedAt: null,
    ignoring: [own?.id ?? null],
  });
  return { loaded, basis, removed, ...projection };
}
