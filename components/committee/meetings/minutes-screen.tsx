import type { ReactNode } from "react";
import { Card, EmptyCard, Part } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { PrintButton } from "@/components/ui/print-button";
import { RunningFoot } from "@/components/ui/running-foot";
import { formatInstant, listed } from "@/lib/core/format";
import { membersPresent, quorumSentence, type Attendee, type Minutes } from "@/lib/records/minutes";
import type { MinutesProgress } from "@/lib/views/committee/meeting";
import { attends } from "@/lib/workflow/meeting-states";
import { can } from "@/lib/workflow/roles";
import { NoteDialog } from "./agenda-controls";
import { AttendanceDialog } from "./attendance-panel";
import { Decisions } from "./decisions";
import { MeetingHeading, whenAndWhere } from "./meeting-heading";
import type { MeetingProps } from "./meeting-screen";
import { MinutesApproval } from "./minutes-approval";

function rollOf({ attendees, quorum, openedAt, endedAt }: Minutes): Record<string, string> {
  const names = (those: Attendee[]): string =>
    listed(
      those.map(({ name, presence }) => (presence === "remote" ? `${name} (by call)` : name)),
      "and",
      those.length,
    );
  const present = membersPresent(attendees);
  return {
    Members: names(present),
    "In attendance": names(attendees.filter(({ isMember, presence }) => !isMember && attends(presence))),
    Apologies: names(attendees.filter(({ presence }) => presence === "apologies")),
    Absent: names(attendees.filter(({ isMember, presence }) => isMember && !presence)),
    Quorum: `${present.length >= quorum ? "Met" : "Not met"}: ${quorumSentence(attendees, quorum)}`,
    Opened: formatInstant(openedAt),
    Ended: formatInstant(endedAt),
  };
}

function approvalText({ approvedAt, responses }: MinutesProgress): string {
  const approvers = responses.filter(({ correction }) => !correction).map(({ name }) => name);
  return approvedAt
    ? `Approved ${formatInstant(approvedAt)} by ${listed(approvers, "and", approvers.length)}.`
    : "A draft, not yet approved.";
}

export function MinutesScreen({ meeting, user, actions }: MeetingProps): ReactNode {
  const { id: meetingId, minutes: standing } = meeting;
  if (!standing)
    return (
      <>
        <MeetingHeading meeting={meeting} />
        <EmptyCard>Minutes are drawn up when a meeting ends.</EmptyCard>
      </>
    );
  const { minutes, ...approval } = standing;
  const corrects = !standing.approvedAt && can(user, "convene");
  return (
    <>
      <div className="screen-only">
        <MeetingHeading meeting={meeting} actions={<PrintButton />} />
      </div>
      <RunningFoot text={`Confidential. ${standing.approvedAt ? "Minutes" : "Draft minutes"}: ${minutes.title}`} />
      <div className="split prints-first">
        <article className="card document">
          <header className="stack tight">
            <p className="soft">
              <b>Confidential.</b> {approvalText(standing)}
            </p>
            <h2 className="typed">Minutes: {minutes.title}</h2>
            <p className="typed">{whenAndWhere(minutes)}</p>
          </header>
          <Facts items={rollOf(minutes)} />
          {minutes.items.map(({ key, title, summary, note, decisions }, position) => (
            <section key={key} className="paper">
              <h3 className="typed">
                {position + 1}. {title}
              </h3>
              {summary && <p className="soft typed">{summary}</p>}
              {(note || decisions.length === 0) && <p className="typed">{note || "No discussion was recorded."}</p>}
              <Decisions decisions={decisions} hashes />
              {corrects && <NoteDialog {...{ meetingId, actions, note }} item={{ key, title }} />}
            </section>
          ))}
          <p className="soft small">
            Hash of these minutes: <code>{standing.hash}</code>
          </p>
        </article>
        <Card className="screen-only sticky">
          <MinutesApproval meetingId={meetingId} {...approval} answer={actions.answer} />
          {corrects && (
            <Part>
              <div>
                <AttendanceDialog
                  meetingId={meetingId}
                  attendees={meeting.attendees}
                  save={actions.attendance}
                  opener="Correct the attendance…"
                />
              </div>
            </Part>
          )}
        </Card>
      </div>
    </>
  );
}
