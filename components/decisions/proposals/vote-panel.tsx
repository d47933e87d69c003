"use client";

import type { ReactNode } from "react";
import { Part, TextCallout } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { counted, formatInstant } from "@/lib/core/format";
import type { ProposalView, Voter } from "@/lib/views/decisions/proposal";
import type { VoteChoice } from "@/lib/workflow/tally";
import { DeclareConflict, type Declare } from "./declare-conflict";
import type { ProposalActions, Read } from "./proposal-actions";

const VOTES: Record<VoteChoice, [tone: string, text: string]> = {
  approve: ["pass", "✓ Approved"],
  reject: ["breach", "✕ Rejected"],
  abstain: ["soft", "Abstained"],
};

interface YourVoteProps {
  read: Read;
  voter: Voter;
  outOfDate: boolean;
  vote: ProposalActions["vote"];
  declare?: Declare;
  /** Why it takes no vote yet. */
  hold?: string | null;
}

function barOf({ isAuthor, recused }: Voter): string | null {
  if (isAuthor) return "You wrote or edited this proposal, so you cannot vote on it.";
  return recused ? "You recused yourself, so you cannot vote on it and do not count toward its quorum." : null;
}

export function YourVote({ read, voter, outOfDate, vote, declare, hold }: YourVoteProps): ReactNode {
  const caveat = outOfDate
    ? "It is out of date, so it cannot be approved as it stands."
    : "Its data and constituents are as they were calculated. Any edit voids the votes.";
  const bar = barOf(voter);
  return (
    <Part title="Your vote">
      <p className="soft">
        {bar ?? hold ?? (voter.vote ? "You can change your vote until the proposal is decided." : caveat)}
      </p>
      {!bar && !hold && <VoteButtons read={read} cast={voter.vote?.choice ?? null} outOfDate={outOfDate} vote={vote} />}
      {!bar && declare && <DeclareConflict proposals={[read]} declare={declare} />}
    </Part>
  );
}

interface VoteButtonsProps extends Pick<YourVoteProps, "read" | "outOfDate" | "vote"> {
  cast: VoteChoice | null;
}

export function VoteButtons({ read, cast, outOfDate, vote }: VoteButtonsProps): ReactNode {
  return (
    <Form submit={(data) => vote({ ...read, choice: textOf(data, "choice") as VoteChoice })}>
      <div className="cluster">
        <SubmitButton name="choice" value="approve" disabled={outOfDate || cast === "approve"}>
          Approve
        </SubmitButton>
        <FormDialog
          opener="Reject…"
          title="Reject this proposal"
          description="The analyst and the other members see your reason."
          confirm="Reject the proposal"
          submit={(data) => vote({ ...read, choice: "reject", reason: textOf(data, "reason") })}
        >
          <TextArea name="reason" label="Reason" />
        </FormDialog>
        <SubmitButton className="button" name="choice" value="abstain" disabled={cast === "abstain"}>
          Abstain
        </SubmitButton>
      </div>
    </Form>
  );
}

export function Votes({
  voters,
  tally,
  quorum,
  state,
}: Pick<ProposalView, "voters" | "tally" | "quorum" | "state">): ReactNode {
  const undecided = state === "in-review" || state === "draft";
  if (!undecided && voters.length === 0) return null;
  return (
    <Part title="Votes" note={undecided && `It takes more than half of those entitled, and at least ${quorum}.`}>
      {undecided && tally.decision === "too-few" && (
        <TextCallout tone="near" title="△ Too few may vote">
          {counted(tally.entitled, "member is", "members are")} entitled, and the quorum is {quorum}. An administrator
          can add members or lower the quorum.
        </TextCallout>
      )}
      <ul className="stack tight" aria-label="Votes" aria-live="polite">
        {voters.map(({ id, name, isYou, isAuthor, recused, vote }) => (
          <li key={id} className="pair">
            <span>
              {name} {isYou && "(you)"}
            </span>
            {vote ? (
              <span className={VOTES[vote.choice][0]}>
                {VOTES[vote.choice][1]} <span className="soft small stamp">{formatInstant(vote.castAt)}</span>
              </span>
            ) : (
              <span className="soft">{isAuthor ? "Author, no vote" : recused ? "Recused" : "Waiting"}</span>
            )}
          </li>
        ))}
      </ul>
    </Part>
  );
}
