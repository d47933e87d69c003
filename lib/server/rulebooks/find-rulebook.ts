import { hashOf } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { parseRulebook } from "@/lib/engine/rulebook/parse-rulebook";
import { database, type Reader } from "../database/client";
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

/** The shipped rulebooks, then the workspace's own. Inside `write`, pass its transaction. */
export async function listRulebooks(reader: Reader = database()): Promise<RulebookFile[]> {
  return [...shippedRulebooks(), ...(await ownRulebooks(reader))];
}

/** By the index's symbol, or that of its total return. Inside `write`, pass its transaction. */
export async function findRulebook(symbol: string, reader: Reader = database()): Promise<RulebookFile> {
  const shipped = shippedRulebooks().find(({ rulebook }) => rulebook.symbol === symbol);
  return shipped ?? rulebookAmong(await listRulebooks(reader), symbol);
}

/** In a launch's transaction: nobody has saved other rules since the launch was calculated. */
export async function requireSameRules(reader: Reader, { rulebook, hash }: RulebookFile): Promise<void> {
  if ((await findRulebook(rulebook.symbol, reader)).hash === hash) return;
  throw new Refusal("conflict", `The rulebook of ${rulebook.symbol} has just been edited. Check the launch again.`);
}
