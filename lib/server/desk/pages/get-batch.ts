import { compareText, groupBy } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import type { Table } from "@/lib/core/records";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { listVersions } from "@/lib/server/market/versions/list-versions";
import { filesOfBatch, latestDataVersion, tableOf, type StoredFile } from "@/lib/server/market/versions/stored-files";
import { recordAccess } from "@/lib/server/record/confidentiality/record-access";
import { closesMadeOn, findCompositions } from "@/lib/server/record/indices/find-closes";
import { loadAnyProposals } from "@/lib/server/record/proposals/proposal-records";
import type { BatchView, RestingLevels } from "@/lib/views/market/data";
import { authorise, type Actor } from "@/lib/workflow/roles";

/** The data versions that hold a batch: from its own, up to the one that withdrew it. */
type Versions = [from: number, until: number];

async function symbolsOf(file: StoredFile): Promise<Set<string>> {
  // No day lies in this period, so only the list of symbols is read.
  const table: Table = await tableOf(file, { from: "9", through: "0" });
  return new Set(table.kind === "prices" ? table.prices.symbols : table.rows.map(({ symbol }) => symbol));
}

/**
 * The closes made with the batch, of indices that have held a security whose prices or actions it gives, from the first
 * date of those on: a level carries into every later one. Attributes and factors reach a level only through a proposal.
 */
async function restingLevels(files: StoredFile[], versions: Versions): Promise<RestingLevels[]> {
  const moving = files.filter(({ kind }) => kind === "prices" || kind === "actions");
  if (moving.length === 0) return [];
  const symbols = new Map<StoredFile, Set<string>>();
  for (const file of moving) symbols.set(file, await symbolsOf(file));
  const compositions = (await findCompositions({})).sort((left, right) =>
    compareText(left.indexSymbol, right.indexSymbol),
  );
  const levels: RestingLevels[] = [];
  for (const [indexSymbol, own] of groupBy(compositions, (composition) => composition.indexSymbol)) {
    const held = [...new Set(own.flatMap(({ holdings }) => holdings.map(({ symbol }) => symbol)))];
    const [from] = moving
      .flatMap((file) => (held.some((symbol) => symbols.get(file)?.has(symbol)) ? (file.firstDate ?? []) : []))
      .sort();
    if (!from) continue;
    const closes = await closesMadeOn({ indexSymbol, from }, versions);
    if (closes) levels.push({ indexSymbol, ...closes });
  }
  return levels;
}

/** One version of the data: what it brought in, and the proposals and levels that were calculated with that. */
export async function getBatch(actor: Actor, dataVersion: number): Promise<BatchView> {
  authorise(actor, "read");
  const version = (await listVersions()).find((each) => each.dataVersion === dataVersion);
  if (!version) throw new Refusal("not-found", "There is no such data version. Choose one from the list of imports.");
  const until = version.withdrawal?.dataVersion ?? (await latestDataVersion()) + 1;
  const files = await filesOfBatch(dataVersion);
  const pinned = files.some(({ kind }) => kind !== "holdings") ? await loadAnyProposals({ knownTo: actor }) : [];
  const resting = new Set(
    pinned
      .filter(({ content: { pins } }) => pins.dataVersion >= dataVersion && pins.dataVersion < until)
      .map(({ id }) => id),
  );
  const proposals = (await listProposals(actor)).filter(({ id }) => resting.has(id));
  await recordAccess(actor, proposals, "viewed", `Its title, under data version ${dataVersion}`);
  return { ...version, proposals, levels: await restingLevels(files, [dataVersion, until]) };
}
