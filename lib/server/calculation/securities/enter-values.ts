import { z } from "zod";
import { attempt, Refusal } from "@/lib/core/problems";
import { ASSUMABLE_FIELDS, readAssumptions } from "@/lib/imports/read-assumptions";
import { dateField, symbolField } from "@/lib/records/input-fields";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { validate } from "@/lib/server/platform/validate";
import { writeCsv } from "@/lib/workbook/write-csv";
import { authorise, type Actor } from "@/lib/workflow/roles";

const schema = z.object({
  field: z.enum(ASSUMABLE_FIELDS),
  asOf: dateField,
  values: z.array(z.object({ symbol: symbolField, value: z.string().trim().max(100) })).max(500),
});

export type EnteredValues = Omit<z.input<typeof schema>, "field"> & { field: string };

/** Typed values go in as a small securities file, so they are versioned and audited like any other data. */
export async function enterValues(actor: Actor, input: EnteredValues): Promise<void> {
  const { field, asOf, values } = validate(schema, input);
  authorise(actor, "import");
  const { market } = await loadMarket();
  const rows = values
    .filter(({ value }) => value !== "")
    .map(({ symbol, value }) => {
      market.require(symbol, asOf, symbol);
      const read = attempt(() => readAssumptions([`${field}=${value}`])[field]);
      if (read.ok) return [symbol, asOf, read.value ?? null];
      throw new Refusal(
        "bad-input",
        read.refusal.message.replace(/^(In the|The) assumption for \S+?(,?) /, `${symbol}$2 `),
        { field: symbol },
      );
    });
  if (rows.length === 0) throw new Refusal("bad-input", "Enter at least one value.");
  const bytes = new TextEncoder().encode(writeCsv(["symbol", "as_of", field], rows));
  await importFiles(actor, [{ name: `Typed values of ${field}.csv`, read: async () => bytes }]);
}
