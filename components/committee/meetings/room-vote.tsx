"use client";

import { useState, type ReactNode } from "react";
import { DeclareConflict } from "@/components/decisions/proposals/declare-conflict";
import type { Read } from "@/components/decisions/proposals/proposal-actions";
import { VoteButtons } from "@/components/decisions/proposals/vote-panel";
import { BatchReport } from "@/components/platform/batch-report";
import { ButtonLink } from "@/components/ui/buttons";
import { Form, SubmitButton, textOf } from "@/components/ui/form";
import { counted } from "@/lib/core/format";
import type { AgendaEntry, OpenMatter, Paper } from "@/lib/views/committee/meeting";
import type { FamilyVoteReport } from "@/lib/views/decisions/family";
import type { MeetingActions } from "./meeting-actions";

const readOf = ({ proposalId, contentHash }: OpenMatter): Read => ({ proposalId, contentHash });

function FamilyButtons({
  paper,
  batch,
  vote,
}: {
  paper: Paper;
  batch: OpenMatter[];
  vote: MeetingActions["voteOnFamily"];
}): ReactNode {
  const [skipped, setSkipped] = useState<FamilyVoteReport["skipped"]>([]);
  const { review, href } = paper;
  if (!review) return null;
  const indices = counted(batch.length, "index", "indices");
  const cast = (choice: string): boolean => batch.every(({ yourVote }) => yourVote === choice);
  return (
    <Form
      submit={(data) =>
        vote({
          ...review,
          choice: textOf(data, "choice") === "approve" ? "approve" : "abstain",
          proposals: batch.map(readOf),
          holdBack: [],
          reason: "",
        })
      }
      onDone={(report) => setSkipped(report.skipped)}
    >
      {skipped.length > 0 && <BatchReport title="Your vote is cast on the others" leftOut={skipped} />}
      <div className="cluster">
        <SubmitButton name="choice" value="approve" disabled={cast("approve")}>
          Approve {indices}
        </SubmitButton>
        <SubmitButton className="button" name="choice" value="abstain" disabled={cast("abstain")}>
          Abstain
        </SubmitButton>
        {href && <ButtonLink href={href}>Hold an index back</ButtonLink>}
      </div>
    </Form>
  );
}

/** A member's own vote, on what the paper describes. A conflict can be declared before the meeting opens. */
export function RoomVote({
  entry: { paper, matters },
  inRoom,
  actions,
}: {
  entry: AgendaEntry;
  inRoom: boolean;
  actions: MeetingActions;
}): ReactNode {
  const yours = matters.filter(({ mayVote }) => mayVote);
  if (yours.length === 0) return null;
  const read = inRoom ? yours.filter(({ edited }) => !edited) : [];
  const batch = read.filter(({ heldBack, obstacle }) => !heldBack && !obstacle);
  return (
    <div className="cluster room-vote">
      {paper.review
        ? batch.length > 0 && <FamilyButtons paper={paper} batch={batch} vote={actions.voteOnFamily} />
        : read.map((matter) => (
            <VoteButtons
              key={matter.proposalId}
              read={readOf(matter)}
              cast={matter.yourVote}
              outOfDate={matter.obstacle !== null}
              vote={actions.vote}
            />
          ))}
      <DeclareConflict
        proposals={yours.map((matter) => ({ ...readOf(matter), indexSymbol: matter.indexSymbol }))}
        declare={actions.declare}
      />
    </div>
  );
}
