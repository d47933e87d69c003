import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Tabs } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { formatDay, formatLongDay } from "@/lib/core/format";
import type { MeetingDetails } from "@/lib/records/minutes";
import { meetingAddress, type MeetingView } from "@/lib/views/committee/meeting";
import { MEETING_STATE_NAMES, type MeetingState } from "@/lib/workflow/meeting-states";

const TONES: Record<MeetingState, Tone> = {
  planned: "plain",
  "in-session": "accent",
  ended: "near",
  minuted: "pass",
  cancelled: "plain",
};

export function MeetingBadge({ state }: { state: MeetingState }): ReactNode {
  return <Badge tone={TONES[state]}>{MEETING_STATE_NAMES[state]}</Badge>;
}

export function whenAndWhere({ date, time, place }: MeetingDetails): string {
  return [`${formatLongDay(date)}, ${time} ET`, place].filter(Boolean).join(" · ");
}

export function MeetingHeading({ meeting, actions }: { meeting: MeetingView; actions?: ReactNode }): ReactNode {
  const { id, title, date, state, minutes } = meeting;
  return (
    <PageHeading
      crumbs={[{ label: "Meetings", href: meetingAddress.list }, { label: formatDay(date) }]}
      context={
        <>
          <MeetingBadge state={state} /> Confidential
        </>
      }
      tabs={
        <Tabs
          label="Meeting"
          pages={{
            Agenda: meetingAddress.page(id),
            Pack: meetingAddress.pack(id),
            Minutes: minutes && meetingAddress.minutes(id),
          }}
        />
      }
      title={title}
      lede={whenAndWhere(meeting)}
      actions={actions}
    />
  );
}
