import { Refusal } from "@/lib/core/problems";
import { copyText, withTopLevel } from "@/lib/engine/rulebook-text/edit-text";
import { findRulebook, listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { exampleRulebook, symbolsOf } from "@/lib/server/market/rulebooks/rulebook-files";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import type { DraftStart } from "@/lib/views/calculation/rulebook-draft";
import { authorise, can, type Actor } from "@/lib/workflow/roles";

async function freeSymbol(wanted: string): Promise<string> {
  const taken = new Set((await listRulebooks()).flatMap(({ rulebook }) => symbolsOf(rulebook)));
  let symbol = wanted;
  for (let number = 2; taken.has(symbol); number += 1) symbol = `${wanted.slice(0, 8)}${number}`;
  return symbol;
}

/** A copy of an index's rulebook under a free symbol, or else of the worked example. Anyone may try one out. */
export async function startCopy(actor: Actor, from: string | null): Promise<DraftStart> {
  authorise(actor, "read");
  const { rulebook, text } = from ? await findRulebook(from) : exampleRulebook();
  const { symbol, name } = rulebook;
  const free = await freeSymbol(symbol);
  return {
    text: from ? copyText(text(), free, `Copy of ${name}`.slice(0, 120)) : withTopLevel(text(), "symbol", free),
    original: from ? { symbol, name } : null,
    editing: null,
    launchedSymbols: await launchedSymbols(),
    canSave: can(actor, "write-rules"),
  };
}

export async function startEdit(actor: Actor, indexSymbol: string): Promise<DraftStart> {
  authorise(actor, "write-rules");
  const { rulebook, text, ownVersion } = await findRulebook(indexSymbol);
  const { symbol, name } = rulebook;
  const launched = await launchedSymbols();
  if (!ownVersion || launched.includes(symbol)) {
    const cause = ownVersion ? "is launched" : "comes with Plumbline";
    throw new Refusal(
      "conflict",
      `${symbol} ${cause}, so its rules cannot be edited. On its Rules screen, copy them${launched.includes(symbol) ? " or propose a rule change" : ""}.`,
    );
  }
  const editing = { symbol, version: ownVersion };
  return { text: text(), original: { symbol, name }, editing, launchedSymbols: launched, canSave: true };
}
