import { familyReviewName } from "@/lib/records/family-announcement";
import { familiesBySymbol } from "@/lib/server/decisions/families/load-family";
import { rulesOf } from "@/lib/server/decisions/kinds/kinds";
import { readBallot } from "@/lib/server/decisions/proposals/ballot";
import { findEvents } from "@/lib/server/platform/audit/find-events";
import { database } from "@/lib/server/platform/database/client";
import { launchedSymbols, loadIndex } from "@/lib/server/record/indices/load-index";
import { proposalRow } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import type { AuditEvent } from "@/lib/workflow/audit-events";
import { can } from "@/lib/workflow/roles";
import { mayVote } from "@/lib/workflow/tally";
import type { News } from "./news";

export const PROPOSAL_NEWS = [
  "proposal.submitted",
  "proposal.edited",
  "proposal.recalculated",
  "proposal.approved",
  "proposal.rejected",
  "proposal.withdrawn",
  "proposal.published",
  "proposal.commented",
  "proposal.held-back",
  "proposal.conflict-declared",
] as const satisfies AuditEvent["type"][];

export type ProposalNewsEvent = AuditEvent & { type: (typeof PROPOSAL_NEWS)[number] };

/** Null unless another index of its family is launched too. */
async function familyOf(indexSymbol: string): Promise<string | null> {
  const families = await familiesBySymbol();
  const family = families.get(indexSymbol);
  const launched = (await launchedSymbols()).filter((symbol) => families.get(symbol) === family);
  return family && launched.length > 1 ? family : null;
}

/** It reads the proposal as it is now, so nobody is asked for a step that has been taken meanwhile. */
export async function proposalNews(event: ProposalNewsEvent, actorName: string): Promise<News | null> {
  const { announcement, ...proposal } = await proposalRow(event.proposalId);
  const { id, state, title, month, heldBack, amendsId, indexSymbol } = proposal;
  const ballot = await readBallot(database(), proposal);
  const involved = [...ballot.authors, ...ballot.members];
  const alone = { name: `“${title}”`, matter: `proposal ${id}`, href: address.proposal(id) };
  // Forty indices reconstituted together are one piece of news.
  const family = month && !heldBack && !amendsId ? await familyOf(indexSymbol) : null;
  const { name, ...batch } =
    family && month
      ? {
          name: `The ${familyReviewName(family, month)}`,
          matter: `review ${family} ${month}`,
          href: address.family(family, month),
        }
      : alone;
  const toInvolved = (text: string, matter = alone.matter): News => ({
    matter,
    href: alone.href,
    textFor: (person) => (involved.includes(person.id) ? text : null),
  });

  switch (event.type) {
    case "proposal.submitted":
    case "proposal.edited":
    case "proposal.recalculated": {
      const hold =
        state === "in-review" && (await rulesOf(proposal.kind).votingHold?.(await loadIndex(indexSymbol), id));
      if (hold) {
        const tell = toInvolved(`${name} is proposed. ${hold.message}`);
        const opens: News["textFor"] = (person) =>
          hold.unopened && can(person, "publish")
            ? `${name} waits for you to open its consultation.`
            : tell.textFor(person);
        return { ...tell, textFor: opens };
      }
      const text =
        event.type === "proposal.submitted"
          ? `${name} waits for your vote.`
          : `${name} has changed, and waits for your vote.`;
      const asks = (voter: string): boolean =>
        state === "in-review" && mayVote(ballot, voter) && !ballot.votes.has(voter);
      return { ...batch, textFor: (person) => (asks(person.id) ? text : null) };
    }
    case "proposal.approved": {
      if (state !== "approved") return null;
      const approved = family ? `${name} has approved indices` : `${name} is approved`;
      const textFor: News["textFor"] = (person) =>
        can(person, "publish")
          ? `${approved}, for you to publish.`
          : involved.includes(person.id)
            ? `${approved}.`
            : null;
      return { ...batch, textFor, asks: (person) => can(person, "publish") };
    }
    case "proposal.published": {
      const reference = announcement?.partOf ?? event.reference;
      const subject = announcement?.partOf ? { name, ...batch } : alone;
      return {
        matter: subject.matter,
        href: address.announcement(reference),
        textFor: () => `${subject.name} is published as ${reference}.`,
      };
    }
    case "proposal.rejected":
      return toInvolved(`${alone.name} is rejected.`);
    case "proposal.withdrawn": {
      const [wasPut] = await findEvents(["proposal.submitted"], { proposalIds: [id] });
      return wasPut ? toInvolved(`${actorName} withdrew ${alone.name}.`) : null;
    }
    case "proposal.held-back":
      return toInvolved(`${actorName} held ${alone.name} back from its family's reconstitution.`);
    case "proposal.commented":
      return toInvolved(`${actorName} commented on ${alone.name}.`, `comments ${id}`);
    case "proposal.conflict-declared": {
      const text = `${actorName} declared ${event.recused ? "a conflict" : "an interest"}: ${name}.`;
      return { ...toInvolved(text, `conflict ${actorName} ${batch.matter}`), href: batch.href };
    }
  }
}
