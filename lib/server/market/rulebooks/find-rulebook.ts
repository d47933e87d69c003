import { hashOf } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { parseRulebook } from "@/lib/engine/rulebook-text/parse-rulebook";
import { database, type Reader } from "@/lib/server/platform/database/client";
import { cachedUntilWrite } from "../versions/current-versions";
import { rulebookAmong, shippedRulebooks, type RulebookFile } from "./rulebook-files";

/** By text, which holds in any workspace. */
const parsedByText = new Map<string, RulebookFile>();

function parsed(text: string, symbol: string): RulebookFile {
  const known = parsedByText.get(text);
  if (known) return known;
  const rulebook = parseRulebook(text, symbol);
  const file = { rulebook, text: () => text, hash: hashOf(rulebook) };
  parsedByText.set(text, file);
  return file;
}

async function ownRulebooks(reader: Reader): Promise<RulebookFile[]> {
  const latest = await reader.ownRulebook.groupBy({ by: ["symbol"], _max: { version: true } });
  if (latest.length === 0) return [];
  const rows = await reader.ownRulebook.findMany({
    where: { OR: latest.map(({ symbol, _max }) => ({ symbol, version: _max.version ?? 0 })) },
    orderBy: { symbol: "asc" },
  });
  return rows.map(({ symbol, text, version }) => ({ ...parsed(text, symbol), ownVersion: version }));
}

/** As its latest rule change left it, or null where it has had none. */
async function amendedRulebook(reader: Reader, indexSymbol: string): Promise<RulebookFile | null> {
  const last = await reader.amendment.findFirst({
    where: { indexSymbol },
    orderBy: { number: "desc" },
    select: { text: true },
  });
  return last && parsed(last.text, indexSymbol);
}

/**
 * The shipped rulebooks, then the workspace's own. One that the committee has amended is the workspace's from then on,
 * whatever a later release ships or drops. Inside `write`, pass its transaction.
 */
export async function listRulebooks(reader?: Reader): Promise<RulebookFile[]> {
  if (!reader) return cachedUntilWrite("rulebooks", () => listRulebooks(database()));
  const originals = [...shippedRulebooks(), ...(await ownRulebooks(reader))];
  const files = new Map(originals.map((file) => [file.rulebook.symbol, file]));
  for (const { indexSymbol } of await reader.amendment.groupBy({
    by: ["indexSymbol"],
    orderBy: { indexSymbol: "asc" },
  })) {
    const amended = await amendedRulebook(reader, indexSymbol);
    if (amended) files.set(indexSymbol, { ...files.get(indexSymbol), ...amended });
  }
  return [...files.values()];
}

/** By the index's symbol, or that of its total return. Inside `write`, pass its transaction. */
export async function findRulebook(symbol: string, reader?: Reader): Promise<RulebookFile> {
  const shipped = shippedRulebooks().find(({ rulebook }) => rulebook.symbol === symbol);
  if (!shipped) return rulebookAmong(await listRulebooks(reader), symbol);
  return (await amendedRulebook(reader ?? database(), symbol)) ?? shipped;
}

/** In a launch's transaction: nobody has saved other rules since the launch was calculated. */
export async function requireSameRules(reader: Reader, { rulebook, hash }: RulebookFile): Promise<void> {
  if ((await findRulebook(rulebook.symbol, reader)).hash === hash) return;
  throw new Refusal("conflict", `The rulebook of ${rulebook.symbol} has just been edited. Check the launch again.`);
}
