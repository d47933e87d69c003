import type { ReactNode } from "react";
import { CheckList } from "@/components/calculation/checks/check-list";
import { Card, Part } from "@/components/ui/card";
import { formatDay } from "@/lib/core/format";
import { proposalHeadline, proposalSummary } from "@/lib/records/proposal-kinds";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { allows, OPEN, STATE_NAMES } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { AccessPanel } from "../announcements/access-panel";
import { viewOf } from "../kinds/kind-views";
import { PostponementNotes } from "../postponements/postponement-notes";
import { AnnouncementPanel } from "./announcement-panel";
import { AuthorPanel } from "./author-panel";
import { Cautions } from "./cautions";
import { Discussion } from "./discussion";
import { ProgressSteps } from "./progress-steps";
import { readOf, type ProposalActions } from "./proposal-actions";
import { ProposalHeading } from "./proposal-heading";
import { ProposalRecord } from "./proposal-record";
import { Votes, YourVote } from "./vote-panel";

export function ProposalScreen({
  proposal,
  user,
  actions,
  workings,
  hold,
}: {
  proposal: ProposalView;
  user: Actor;
  actions: ProposalActions;
  /** In place of the usual ones. */
  workings?: ReactNode;
  /** Why it takes no vote yet. */
  hold?: string | null;
}): ReactNode {
  const { id, state, content, voters, tally, quorum, remarks, latest, differences } = proposal;
  const read = readOf(proposal);
  const outOfDate = differences.length > 0;
  const view = viewOf(content);
  const checks = view.checks?.show(content);
  const you = voters.find(({ isYou }) => isYou);
  // A headline in the present tense would misstate a change that never happened.
  const title =
    OPEN.includes(state) || state === "effective"
      ? proposalHeadline({ ...content, effective: proposal.effective })
      : `${STATE_NAMES[state]}: ${proposal.title}`;
  const discussion = (
    <Discussion proposalId={id} remarks={remarks} comment={can(user, "comment") ? actions.comment : null} />
  );
  return (
    <>
      <ProposalHeading
        proposal={proposal}
        title={title}
        lede={`${content.request.reason.replace(/[^.!?”"]$/, "$&.")} ${proposalSummary(content)}`}
      />
      <ProgressSteps proposal={proposal} held={Boolean(hold)} />
      {view.lead?.(content) ?? <PostponementNotes proposal={proposal} />}
      <Cautions proposal={proposal} />
      {you && allows(state, "vote") && (
        <a className="button shortcut" href="#decision">
          {checks ? "Go to the checks and your vote" : "Go to your vote"}
        </a>
      )}
      <div className="split">
        <div className="stack">
          {workings ?? view.workings(content)}
          {/* A kind with no checks has few figures, which leaves the room here. */}
          {!checks && discussion}
        </div>
        <div className="stack" id="decision">
          <Card>
            {you && allows(state, "vote") && (
              <YourVote
                hold={hold}
                read={read}
                voter={you}
                outOfDate={outOfDate}
                vote={actions.vote}
                declare={actions.declare}
              />
            )}
            {can(user, "propose") && allows(state, "edit") && (
              <AuthorPanel read={read} isDraft={state === "draft"} outOfDate={outOfDate} actions={actions} />
            )}
            <Votes voters={voters} tally={tally} quorum={quorum} state={state} />
            <AnnouncementPanel proposal={proposal} user={user} />
          </Card>
          {checks && (
            <Card>
              {checks}
              {latest && latest.checks.length > 0 && (
                <Part>
                  <details>
                    <summary>Again at the close of {formatDay(latest.date)}</summary>
                    <CheckList checks={latest.checks} />
                  </details>
                </Part>
              )}
            </Card>
          )}
          {checks && discussion}
          {view.aside?.(content)}
          <ProposalRecord proposal={proposal} />
          <AccessPanel proposalId={id} access={proposal.access} />
        </div>
      </div>
    </>
  );
}
