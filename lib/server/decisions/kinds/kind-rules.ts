import { z } from "zod";
import type { MarketDate, Month } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { Market } from "@/lib/engine/market/market";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import type { AnyContent } from "@/lib/records/motion";
import type { Difference } from "@/lib/records/proposal-facts";
import type { Reader, Transaction } from "@/lib/server/platform/database/client";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { AnyProposal } from "@/lib/server/record/proposals/proposal-records";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import type { Actor } from "@/lib/workflow/roles";
import type { VotingHold } from "../consultations/consultation-records";

/** Runs in the transaction that releases the announcement, which has that reference. */
export type Enactment = (transaction: Transaction, reference: string) => Promise<void>;

type Dates = Pick<AnyContent, "effective" | "noticeDue">;

/** All that sets one kind of proposal apart on the server. Revisions, votes and the release are common to all. */
export interface KindRules<Content extends AnyContent = AnyContent, Request = { indexSymbol: string }> {
  request: z.ZodType<Request>;
  /**
   * At the latest close. It refuses what cannot be done. `ownId` is the proposal being edited, which keeps the
   * `amendsId` that it has.
   */
  calculate(
    index: LoadedIndex,
    request: Request,
    editing: { ownId?: string; amendsId?: string | null },
  ): Promise<{ content: Content; suggestedReason: string; defaultEffective?: MarketDate }>;
  /** The same request on today's data and rules. */
  recalculate(index: LoadedIndex, proposal: AnyProposal<Content>): Promise<Content>;
  /** The scheduled month that it is for, and the proposal that it amends. */
  links?(content: Content): { month: Month | null; amendsId: string | null };
  /** Refuses it where another open proposal deals with the same matter. */
  requireUnrivalled(reader: Reader, index: LoadedIndex, content: Content, ownId?: string): Promise<void>;
  /** What makes it out of date. */
  differences(index: LoadedIndex, proposal: AnyProposal<Content>): Promise<Difference[]>;
  /** Its constraint checks again, at a later close than its own. */
  latestChecks?(index: LoadedIndex, proposal: AnyProposal<Content>): Promise<ProposalView["latest"]>;
  /** Why it takes no vote yet, or null. */
  votingHold?(index: LoadedIndex, id: string): Promise<VotingHold | null>;
  /** The last day that gives full notice, where that is not `noticeDue`. Null if it has no notice period. */
  lastNoticeDay?(index: LoadedIndex, dates: Dates): MarketDate | null;
  /** Refuses a release that must wait for another, unless that is among those `goingFirst`. */
  requireReleasable?(index: LoadedIndex, proposal: AnyProposal<Content>, goingFirst: string[]): Promise<void>;
  /** The reference of an announcement that has no proposal, and that this one takes the place of. */
  supersedes?(reader: Reader, index: LoadedIndex, proposal: AnyProposal<Content>): Promise<string | null>;
  /** Works out, outside any transaction, what its release changes. It may refuse the release. */
  planRelease?(actor: Actor, index: LoadedIndex, proposal: AnyProposal<Content>): Promise<Enactment>;
  /** For `verify`: its figures as recorded, and as they come out again from what it pins, with no database. */
  replay(pinned: { market: Market; rulebook: Rulebook }, content: Content): { recorded: object; fresh: object };
}

/** `announced` says what can still be done about a rival that is announced. */
export function refuseRival(rival: AnyProposal | undefined, announced = "It is announced, and holds"): void {
  if (!rival) return;
  const fix = rival.state === "announced" ? announced : "Edit or withdraw it instead";
  throw new Refusal("conflict", `The open proposal “${rival.title}” deals with this already. ${fix}.`);
}
