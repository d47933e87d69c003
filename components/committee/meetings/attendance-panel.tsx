"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { textOf } from "@/components/ui/form";
import { hasQuorum, quorumSentence, type Attendee } from "@/lib/records/minutes";
import { attends, PRESENCE_NAMES, type Presence } from "@/lib/workflow/meeting-states";
import type { MeetingActions } from "./meeting-actions";

interface AttendanceProps {
  meetingId: string;
  attendees: Attendee[];
  save: MeetingActions["attendance"];
}

export function AttendanceDialog({
  meetingId,
  attendees,
  save,
  opener,
  openerClass,
}: AttendanceProps & { opener: string; openerClass?: string }): ReactNode {
  const presenceIn = (data: FormData): Record<string, Presence> =>
    Object.fromEntries(attendees.flatMap(({ id }) => (textOf(data, id) ? [[id, textOf(data, id) as Presence]] : [])));
  return (
    <FormDialog
      opener={opener}
      openerClass={openerClass}
      title="Attendance"
      description="Members who are present or on the call count toward the quorum, and vote in the room."
      confirm="Save the attendance"
      submit={(data) => save({ meetingId, presence: presenceIn(data) })}
    >
      <div className="roll">
        {attendees.map(({ id, name, isMember, presence }) => (
          <div key={id} className="row" role="radiogroup" aria-label={name}>
            <span>
              {isMember ? <b>{name}</b> : name} {!isMember && <span className="soft small">no vote</span>}
            </span>
            <span className="presences">
              {Object.entries({ ...PRESENCE_NAMES, "": "Absent" }).map(([value, label]) => (
                <label key={value}>
                  <input type="radio" name={id} value={value} defaultChecked={value === (presence ?? "")} />
                  {label}
                </label>
              ))}
            </span>
          </div>
        ))}
      </div>
    </FormDialog>
  );
}

export function AttendancePanel({
  quorum,
  save,
  ...props
}: Omit<AttendanceProps, "save"> & { quorum: number; save: AttendanceProps["save"] | null }): ReactNode {
  const { attendees } = props;
  const taken = attendees.some(({ presence }) => presence);
  const quorate = hasQuorum(attendees, quorum);
  return (
    <Panel
      title="Attendance"
      note={taken ? quorumSentence(attendees, quorum) : `Not taken yet. The quorum is ${quorum}.`}
      actions={taken && <Badge tone={quorate ? "pass" : "near"}>{quorate ? "Quorate" : "No quorum"}</Badge>}
    >
      <ul className="stack tight" aria-label="Attendance">
        {attendees
          .filter(({ isMember, presence }) => isMember || presence)
          .map(({ id, name, isMember, presence }) => (
            <li key={id} className="pair">
              <span>
                {name} {!isMember && <span className="soft small">no vote</span>}
              </span>
              <span className={attends(presence) ? "pass" : "soft"}>
                {attends(presence) && "✓ "}
                {presence ? PRESENCE_NAMES[presence] : taken ? "Absent" : "Invited"}
              </span>
            </li>
          ))}
      </ul>
      {save && (
        <div>
          <AttendanceDialog {...props} save={save} opener="Take attendance…" />
        </div>
      )}
    </Panel>
  );
}
