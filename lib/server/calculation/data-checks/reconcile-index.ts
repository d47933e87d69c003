import { z } from "zod";
import { Decimal } from "@/lib/core/decimal";
import { Refusal } from "@/lib/core/problems";
import { weigh } from "@/lib/engine/composition/weigh";
import { reconcile } from "@/lib/engine/data-checks/reconcile";
import { readTable } from "@/lib/imports/read-table";
import { dateField, symbolField } from "@/lib/records/input-fields";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { validate } from "@/lib/server/platform/validate";
import { listIndexStates } from "@/lib/server/record/indices/index-rows";
import { indexOn, loadIndex } from "@/lib/server/record/indices/load-index";
import type { ReconcileChoice, ReconciliationView } from "@/lib/views/calculation/data-checks";
import { authorise, type Actor } from "@/lib/workflow/roles";

const LARGEST_FILE_MB = 10;

const schema = z.object({
  index: symbolField,
  date: dateField,
  /** In percentage points. */
  tolerance: z
    .string()
    .trim()
    .regex(/^(\d{1,2}(\.\d{1,10})?|\.\d{1,10})$/, "Enter the tolerance in percentage points, such as 0.05."),
  file: z.string().min(1, "Choose a holdings file.").max(300),
});

export async function listReconcileChoices(actor: Actor): Promise<ReconcileChoice[]> {
  authorise(actor, "read");
  const launched = await listIndexStates();
  return (await listRulebooks()).flatMap(({ rulebook: { symbol, name } }) =>
    launched
      .filter((index) => index.symbol === symbol)
      .map(({ launchedOn, closedThrough }) => ({ symbol, launchedOn, closedThrough, name })),
  );
}

async function bytesOf(name: string, body: ReadableStream<Uint8Array> | null): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = body?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    size += next.value.length;
    if (size > LARGEST_FILE_MB * 2 ** 20) {
      const message = `${name} is over ${LARGEST_FILE_MB} MB, far more than any list of holdings. Check that it is the right file.`;
      throw new Refusal("bad-file", message, { field: "file" });
    }
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

/** Nothing is stored, so anybody who may read the index may do this. */
export async function reconcileIndex(
  actor: Actor,
  input: Record<string, string | undefined>,
  body: ReadableStream<Uint8Array> | null,
): Promise<ReconciliationView> {
  authorise(actor, "read");
  const { index, date, tolerance, file } = validate(schema, input);
  const loaded = await loadIndex(index);
  const { positions } = await indexOn(loaded, date);
  const { table, problems, warnings } = await readTable(
    { name: file, bytes: await bytesOf(file, body) },
    { expect: "holdings" },
  );
  if (table?.kind !== "holdings")
    throw new Refusal("bad-file", `${file} cannot be read as holdings. Fix it, and try again.`, {
      field: "file",
      problems,
    });
  const limit = new Decimal(tolerance).div(100);
  return {
    ...reconcile(loaded.market, weigh(positions, date), table.rows, limit),
    indexSymbol: loaded.record.symbol,
    date,
    fileName: file,
    tolerance: limit.toString(),
    warnings,
  };
}
