import { expect } from "vitest";
import { isRefusal, type RefusalView } from "@/lib/core/problems";
import type { ConstituentsRequest, ProposalInput, RebalanceRequest } from "@/lib/records/proposal-request";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { launchIndex } from "@/lib/server/calculation/indices/launch-index";
import type { ReadProposal } from "@/lib/server/decisions/proposals/act-on-proposal";
import { castVote } from "@/lib/server/decisions/proposals/cast-vote";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";
import { publishProposal } from "@/lib/server/decisions/proposals/publish-proposal";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { createProposal } from "@/lib/server/decisions/proposals/write-proposal";
import { getIndexOverview } from "@/lib/server/desk/pages/get-index-overview";
import { importFiles } from "@/lib/server/market/imports/import-files";
import type { Actor } from "@/lib/workflow/roles";
import type { VoteChoice } from "@/lib/workflow/tally";
import { csv, MEMBERS, PRICES_HEADER } from "./market";
import { people } from "./workspace";

export const indexSymbol = "HGX";

/** A Monday well before the September freeze. A change proposed on it takes effect on Tuesday 12 August. */
export const AUGUST = "2025-08-04";
/** The Friday before the September notice is due. That freeze runs from 29 August to 22 September. */
export const SEPTEMBER = "2025-09-12";

export const launchInput = (date: string) => ({
  indexSymbol,
  date,
  level: "1000",
  rehearsal: true,
  symbols: Object.keys(MEMBERS).join(" "),
});
export const launch = (date: string, rehearsal = true) =>
  launchIndex(people.analyst, { ...launchInput(date), rehearsal });

export const tryClose = (through: string, acceptDefaults = false) =>
  closeIndex(people.analyst, { indexSymbol, through, acceptDefaults }, takeByDefault);

export async function close(through: string): Promise<void> {
  expect(await tryClose(through)).toMatchObject({ stoppedBy: null, closedThrough: through });
}

export const importRows = (header: string, ...rows: string[]) =>
  importFiles(people.analyst, [csv("later.csv", header, ...rows)]);
export const importPrices = (...rows: string[]) => importRows(PRICES_HEADER, ...rows);
export const importActions = (...rows: string[]) =>
  importRows("ex_date,symbol,action,ratio,amount,other_symbol", ...rows);

export function change(
  remove: string | null,
  add: string | null,
  more: Partial<ConstituentsRequest> = {},
): ProposalInput {
  return { subject: "members", indexSymbol, remove, add, reason: "For a reason.", ...more };
}

export function rebalance(more: Partial<RebalanceRequest> = {}): ProposalInput {
  return { subject: "rebalance", indexSymbol, month: "2025-09", reason: "As scheduled.", ...more };
}

export const view = ({ proposalId }: Pick<ReadProposal, "proposalId">) => getProposal(people.auditor, proposalId);
export const stateOf = async (read: ReadProposal) => (await view(read)).state;

/** The proposal as its page shows it now. */
export async function reread({ proposalId }: Pick<ReadProposal, "proposalId">): Promise<ReadProposal> {
  return { proposalId, contentHash: (await view({ proposalId })).contentHash };
}

export async function propose(input: ProposalInput, author = people.analyst): Promise<ReadProposal> {
  return reread({ proposalId: await createProposal(author, input) });
}

export const vote = (voter: Actor, read: ReadProposal, choice: VoteChoice = "approve", reason = "") =>
  castVote(voter, { ...read, choice, reason });

export async function approve(read: ReadProposal): Promise<ReadProposal> {
  for (const voter of [people.chair, people.member2]) await vote(voter, read);
  return read;
}

export const publish = (read: ReadProposal) =>
  publishProposal(people.publisher, { ...read, shortNoticeReason: "It could not wait." });

export async function announce(input: ProposalInput): Promise<ReadProposal> {
  const read = await approve(await propose(input));
  await publish(read);
  return read;
}

export const overview = () => getIndexOverview(people.auditor, indexSymbol);

/** Each member's index shares at the latest close. */
export async function held(): Promise<Record<string, string>> {
  return Object.fromEntries((await overview()).members.map(({ symbol, indexShares }) => [symbol, indexShares]));
}

/** The index shares that a proposal would give each member. */
export async function proposed(read: ReadProposal): Promise<Record<string, string>> {
  const { constituents } = (await view(read)).content.result;
  return Object.fromEntries(constituents.map(({ symbol, indexShares }) => [symbol, indexShares]));
}

export async function expectLevelUnmoved(): Promise<void> {
  expect(new Set((await overview()).levels.map(({ price }) => Number(price)))).toEqual(new Set([1000]));
}

export async function refusalOf(operation: Promise<unknown>): Promise<RefusalView> {
  const error: unknown = await operation.then(
    () => new Error("It was not refused."),
    (thrown: unknown) => thrown,
  );
  if (isRefusal(error)) return error.view;
  throw error;
}

export async function expectRefusal(
  operation: Promise<unknown>,
  code: RefusalView["code"],
  words: RegExp,
  field?: string,
): Promise<void> {
  expect(await refusalOf(operation)).toMatchObject({
    code,
    message: expect.stringMatching(words),
    ...(field && { field }),
  });
}
