"use client";

import { Link } from "../ui/link";
import { useState, type ReactNode } from "react";
import { counted } from "@/lib/core/format-text";
import type { FamilyVoteReport } from "@/lib/views/family";
import type { AgendaEntry, OpenMatter, Paper } from "@/lib/views/meeting";
import { BatchReport } from "../families/batch-report";
import { DeclareConflict } from "../proposals/declare-conflict";
import type { Read } from "../proposals/proposal-actions";
import { VoteButtons } from "../proposals/vote-panel";
import { Form, textOf } from "../ui/form";
import { SubmitButton } from "../ui/submit-button";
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
        {href && (
          <Link className="button" href={href}>
            Hold an index back
          </Link>
        )}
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
