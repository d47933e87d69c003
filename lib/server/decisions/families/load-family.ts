import { z } from "zod";
import type { Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { familyReviewName } from "@/lib/records/family-announcement";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { launchedSymbols, loadIndex, loadLaunched, type LoadedIndex } from "@/lib/server/record/indices/load-index";
import { findWithReferences, type ListedProposal } from "@/lib/server/record/proposals/proposal-records";
import { OPEN } from "@/lib/workflow/proposal-states";
import { readProposalSchema, type ReadProposal } from "../proposals/act-on-proposal";

export interface Family {
  name: string;
  /** Those that are launched. */
  symbols: string[];
}

/** Each index's family, by its symbol. */
export async function familiesBySymbol(): Promise<Map<string, string>> {
  const rulebooks = await listRulebooks();
  return new Map(rulebooks.flatMap(({ rulebook: { symbol, family } }) => (family ? [[symbol, family]] : [])));
}

export async function findFamily(wanted: string): Promise<Family> {
  const families = await familiesBySymbol();
  const name = [...families.values()].find((family) => family.toLowerCase() === wanted.toLowerCase());
  if (!name) throw new Refusal("not-found", `There is no family ${wanted}. Choose one from the list of indices.`);
  const symbols = (await launchedSymbols()).filter((symbol) => families.get(symbol) === name);
  if (symbols.length > 0) return { name, symbols };
  throw new Refusal("not-found", `No ${name} index is launched yet. Launch one from the list of indices.`);
}

export async function loadIndices(symbols: string[]): Promise<LoadedIndex[]> {
  const launched = symbols.length > 1 ? await loadLaunched() : [];
  const indices: LoadedIndex[] = [];
  for (const symbol of symbols)
    indices.push(launched.find(({ record }) => record.symbol === symbol) ?? (await loadIndex(symbol)));
  return indices;
}

/**
 * Each index's proposal for a month, by symbol: the latest that is not withdrawn or superseded. An amendment counts
 * only once it has taken the place of what it amends.
 */
export async function reviewProposals(symbols: string[], month: Month): Promise<Map<string, ListedProposal>> {
  const rows = await findWithReferences({ indexSymbol: symbols, month, state: [...OPEN, "effective", "rejected"] });
  return new Map(
    rows
      .filter(({ amendsId, state }) => !amendsId || state === "announced" || state === "effective")
      .map((row) => [row.indexSymbol, row]),
  );
}

/** Proposals as somebody read them on a family's page. */
export const readsField = z.array(readProposalSchema).max(1000);

/** Pairs each with its record, once, having checked that it belongs to this reconstitution. */
export async function recordsOf(
  { name, symbols }: Family,
  month: Month,
  reads: ReadProposal[],
): Promise<{ read: ReadProposal; record: ListedProposal }[]> {
  const records = [...(await reviewProposals(symbols, month)).values()];
  const pairs = records.flatMap((record) => {
    const read = reads.find(({ proposalId }) => proposalId === record.id);
    return read ? [{ read, record }] : [];
  });
  if (pairs.length === new Set(reads.map(({ proposalId }) => proposalId)).size) return pairs;
  const message = `One of these proposals is not part of the ${familyReviewName(name, month)} now. Reload the page, and read it again.`;
  throw new Refusal("conflict", message);
}

export function requireNotHeldBack({ heldBack }: Pick<ListedProposal, "heldBack">): void {
  if (heldBack) throw new Refusal("conflict", "It is held back, and goes on by itself on its own page.");
}
