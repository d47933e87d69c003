"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea, TextField } from "@/components/ui/fields";
import { textOf, textsOf } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import type { MeetingDetails } from "@/lib/records/minutes";
import { meetingAddress, type MeetingSummary } from "@/lib/views/committee/meeting";
import type { MeetingActions } from "./meeting-actions";

function DetailFields({ details }: { details: MeetingDetails }): ReactNode {
  return (
    <>
      <TextField name="title" label="Title" defaultValue={details.title} />
      <div className="fields">
        <TextField type="date" name="date" label="Date" defaultValue={details.date} />
        <TextField type="time" name="time" label="Time in New York" defaultValue={details.time} />
        <TextField
          type="number"
          name="minutesLong"
          label="Length in minutes"
          min={5}
          step={5}
          defaultValue={details.minutesLong}
        />
      </div>
      <TextField name="place" label="Place" hint="A room, or how to join the call." defaultValue={details.place} />
    </>
  );
}

function detailsOf(data: FormData): MeetingDetails {
  return { ...textsOf(data, "title", "date", "time", "place"), minutesLong: Number(textOf(data, "minutesLong")) };
}

export function CallMeeting({
  details,
  schedule,
}: {
  details: MeetingDetails;
  schedule: Action<MeetingDetails, string>;
}): ReactNode {
  const router = useRouter();
  return (
    <FormDialog
      opener="Call a meeting…"
      openerClass="button primary"
      title="Call a meeting"
      description="Its agenda is drafted from what is pending, and the committee is notified."
      confirm="Call it, and draft the agenda"
      submit={(data) => schedule(detailsOf(data))}
      onDone={(id) => router.push(meetingAddress.page(id))}
    >
      <DetailFields details={details} />
    </FormDialog>
  );
}

export function MoveOrCancel({ meeting, actions }: { meeting: MeetingSummary; actions: MeetingActions }): ReactNode {
  const meetingId = meeting.id;
  return (
    <>
      <FormDialog
        opener="Change…"
        title="Change this meeting"
        description="The committee is notified, and the calendar follows."
        confirm="Save the change"
        submit={(data) => actions.reschedule({ meetingId, ...detailsOf(data) })}
      >
        <DetailFields details={meeting} />
      </FormDialog>
      <FormDialog
        opener="Cancel the meeting…"
        title="Cancel this meeting"
        description="It stays on record. Its proposals stay open for votes on their own pages."
        confirm="Cancel the meeting"
        submit={(data) => actions.cancel({ meetingId, reason: textOf(data, "reason") })}
      >
        <TextArea name="reason" label="Reason" />
      </FormDialog>
    </>
  );
}
