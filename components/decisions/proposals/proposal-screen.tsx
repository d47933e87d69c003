import type { ReactNode } from "react";
import { CheckList } from "@/components/calculation/checks/check-list";
import { SelectionPanels } from "@/components/calculation/reviews/selection-panels";
import { Card, Part } from "@/components/ui/card";
import { formatDay } from "@/lib/core/format-date";
import { isMotionContent } from "@/lib/records/motion";
import { proposalHeadline, proposalSummary } from "@/lib/records/proposal-wording";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { allows, OPEN, STATE_NAMES } from "@/lib/workflow/proposal-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { AccessPanel } from "../announcements/access-panel";
import { MotionWorkings } from "../kinds/motion-workings";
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
import { ChecksAfter, Workings } from "./workings";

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
  const change = isMotionContent(content) ? null : content;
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
      <PostponementNotes proposal={proposal} />
      <Cautions proposal={proposal} />
      {you && allows(state, "vote") && (
        <a className="button shortcut" href="#decision">
          {change ? "Go to the tests and your vote" : "Go to your vote"}
        </a>
      )}
      <div className="split">
        <div className="stack">
          {workings ??
            (isMotionContent(content) ? <MotionWorkings content={content} /> : <Workings content={content} />)}
          {/* A motion has few figures, which leaves the room here. */}
          {!change && discussion}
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
          {change && (
            <Card>
              <ChecksAfter content={change} />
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
          {change && discussion}
          {change?.result.subject === "rebalance" && change.result.selection && (
            <SelectionPanels selection={change.result.selection} />
          )}
          <ProposalRecord proposal={proposal} />
          <AccessPanel proposalId={id} access={proposal.access} />
        </div>
      </div>
    </>
  );
}
