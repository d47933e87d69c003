import type { ReactNode } from "react";
import { Callout, Card, Empty, Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { formatInstant } from "@/lib/core/format";
import { hasQuorum } from "@/lib/records/minutes";
import { meetingAddress, type MeetingView } from "@/lib/views/committee/meeting";
import { attends, meetingAllows } from "@/lib/workflow/meeting-states";
import { can, type Actor } from "@/lib/workflow/roles";
import { AgendaButtons, ItemButtons } from "./agenda-controls";
import { AgendaItem } from "./agenda-item";
import { AttendanceDialog, AttendancePanel } from "./attendance-panel";
import type { MeetingActions } from "./meeting-actions";
import { MoveOrCancel } from "./meeting-details";
import { MeetingHeading } from "./meeting-heading";
import { EndMeeting, FollowMeeting, OpenMeeting } from "./session-controls";

export interface MeetingProps {
  meeting: MeetingView;
  user: Actor;
  actions: MeetingActions;
}

function NextStep({ meeting, user, actions }: MeetingProps): ReactNode {
  const { id, state, agenda, minutes, title, date, time, minutesLong, place, attendees, quorum } = meeting;
  if (minutes)
    return (
      <Link className="button primary" href={meetingAddress.minutes(id)}>
        Read the minutes
      </Link>
    );
  if (!can(user, "convene") || state === "cancelled") return null;
  const undecided = agenda.flatMap(({ matters }) => matters).filter((matter) => matter.state === "in-review").length;
  if (state === "in-session") return <EndMeeting meetingId={id} undecided={undecided} end={actions.end} />;
  return (
    <>
      <MoveOrCancel meeting={{ id, state, title, date, time, minutesLong, place }} actions={actions} />
      {hasQuorum(attendees, quorum) ? (
        <OpenMeeting meetingId={id} open={actions.open} />
      ) : (
        <AttendanceDialog
          meetingId={id}
          attendees={attendees}
          save={actions.attendance}
          opener="Take attendance to open it…"
          openerClass="button primary"
        />
      )}
    </>
  );
}

export function MeetingScreen(props: MeetingProps): ReactNode {
  const { meeting, user, actions } = props;
  const { id: meetingId, state, agenda, dropped, draftedAt, cancellation, minutes, pulse } = meeting;
  const { attendees, quorum } = minutes?.minutes ?? meeting;
  const edits = can(user, "convene") && meetingAllows(state, "agenda");
  const absent =
    state === "in-session" &&
    attendees.some(({ id, isMember, presence }) => id === user.id && isMember && !attends(presence));
  return (
    <>
      <MeetingHeading meeting={meeting} actions={<NextStep {...props} />} />
      {meetingAllows(state, "agenda") && <FollowMeeting pulse={pulse} />}
      {cancellation && (
        <Callout tone="near" title="✕ This meeting is cancelled">
          <p className="typed">{cancellation}</p>
        </Callout>
      )}
      {absent && (
        <Callout tone="near" title="△ You are not marked present. Take attendance again to vote in the room." />
      )}
      <div className="split">
        <Card
          title="Agenda"
          note={`Drafted ${formatInstant(draftedAt)}, from what was pending.`}
          actions={edits && <AgendaButtons meetingId={meetingId} actions={actions} />}
        >
          {agenda.length === 0 ? (
            <Empty>Nothing is on the agenda.</Empty>
          ) : (
            <ol aria-label="Agenda">
              {agenda.map((entry) => (
                <AgendaItem key={entry.key} entry={entry} {...props} />
              ))}
            </ol>
          )}
        </Card>
        <div className="stack">
          <AttendancePanel {...{ meetingId, attendees, quorum }} save={edits ? actions.attendance : null} />
          {dropped.length > 0 && (
            <Panel title="Dropped from the agenda">
              {dropped.map((item) => (
                <div key={item.key} className="pair">
                  <span className="typed">{item.title}</span>
                  {edits && <ItemButtons {...{ meetingId, item, actions }} changes={["restore"]} />}
                </div>
              ))}
            </Panel>
          )}
        </div>
      </div>
    </>
  );
}
