import { canonicalJson } from "@/lib/core/hash";
import type { Mapping } from "@/lib/imports/choices";
import { columnNamed } from "@/lib/imports/header/columns";
import type { SheetReading } from "@/lib/imports/reading";
import { idField } from "@/lib/records/input-fields";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database } from "@/lib/server/platform/database/client";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { SavedMapping } from "@/lib/views/market/data";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** As stored: the mapping, with the name of the file that it was chosen for. */
type Source = Pick<SavedMapping, "mapping" | "fileName">;

const sourceIn = (mapping: string): Source => JSON.parse(mapping) as Source;

export async function listMappings(): Promise<SavedMapping[]> {
  const rows = await database().sourceMapping.findMany({ orderBy: { savedAt: "desc" } });
  return rows.map(({ mapping, ...row }) => ({ ...row, ...sourceIn(mapping) }));
}

export async function loadMappings(): Promise<Map<string, Mapping>> {
  return new Map((await listMappings()).map(({ signature, mapping }) => [signature, mapping]));
}

/** Our own headings come from everywhere, so they are no source: what is said of one such file holds for it alone. */
export function toRemember({ mapping, columns }: SheetReading): Mapping {
  return columns.every(({ heading }) => columnNamed(heading)) ? {} : mapping;
}

export async function rememberMappings(actor: Actor, sources: Map<string, Source>): Promise<void> {
  const saved = await loadMappings();
  for (const [signature, source] of sources) {
    if (canonicalJson(source.mapping) === canonicalJson(saved.get(signature) ?? {})) continue;
    const data = { mapping: JSON.stringify(source), savedBy: actor.name, savedAt: new Date().toISOString() };
    await write(async (transaction) => {
      await transaction.sourceMapping.upsert({ where: { signature }, create: { signature, ...data }, update: data });
      await appendEvent(transaction, actor, { type: "data.mapping-saved", ...source });
    });
  }
}

export async function forgetMapping(actor: Actor, input: string): Promise<void> {
  const signature = validate(idField, input);
  authorise(actor, "import");
  await write(async (transaction) => {
    const row = await transaction.sourceMapping.findUnique({ where: { signature } });
    if (!row) return;
    await transaction.sourceMapping.delete({ where: { signature } });
    const { fileName } = sourceIn(row.mapping);
    await appendEvent(transaction, actor, { type: "data.mapping-forgotten", fileName });
  });
}
