import { z } from "zod";
import { Refusal } from "@/lib/core/problems";
import { idField } from "@/lib/records/input-fields";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { write } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { publicSymbols, setPublic } from "@/lib/server/record/published/public-indices";
import type { PublicChoice } from "@/lib/views/publishing/public-index";
import { authorise, type Actor } from "@/lib/workflow/roles";

const schema = z.object({ symbols: z.array(idField).max(1000) });

/** Every launched index, and whether it is public. */
export async function listPublicChoices(actor: Actor): Promise<PublicChoice[]> {
  authorise(actor, "read");
  const [launched, open] = [await launchedSymbols(), await publicSymbols()];
  return (await listRulebooks()).flatMap(({ rulebook: { symbol, name, family } }) =>
    launched.includes(symbol) ? [{ symbol, name, family: family ?? null, isPublic: open.includes(symbol) }] : [],
  );
}

/** Makes exactly these indices public. */
export async function setPublicIndices(actor: Actor, input: z.input<typeof schema>): Promise<void> {
  const symbols = new Set(validate(schema, input).symbols);
  authorise(actor, "administer");
  const launched = await launchedSymbols();
  const unknown = [...symbols].find((symbol) => !launched.includes(symbol));
  if (unknown)
    throw new Refusal("bad-input", `${unknown} is not launched, so it has nothing to show. Launch it first.`);
  await write(async (transaction) => {
    const before = await publicSymbols(transaction);
    for (const symbol of before.filter((each) => !symbols.has(each))) {
      await setPublic(transaction, symbol, false);
      await appendEvent(transaction, actor, { type: "index.made-private", indexSymbol: symbol });
    }
    for (const symbol of [...symbols].filter((each) => !before.includes(each))) {
      await setPublic(transaction, symbol, true);
      await appendEvent(transaction, actor, { type: "index.made-public", indexSymbol: symbol });
    }
  });
}
