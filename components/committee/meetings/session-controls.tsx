"use client";

import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { FormDialog } from "@/components/ui/dialog";
import { getOutcome } from "@/components/ui/requests";
import { counted } from "@/lib/core/format";
import { meetingAddress } from "@/lib/views/committee/meeting";
import type { MeetingActions } from "./meeting-actions";

const LOOK_EVERY_MS = 3000;

/** Draws the page again when anything is recorded, so that each screen in the room shows the others' votes. */
export function FollowMeeting({ pulse }: { pulse: number }): ReactNode {
  const router = useRouter();
  const { data } = useQuery({
    queryKey: ["meeting pulse"],
    queryFn: () => getOutcome<number>(meetingAddress.pulse),
    refetchInterval: LOOK_EVERY_MS,
  });
  const latest = data?.ok ? data.value : pulse;
  useEffect(() => {
    if (latest > pulse) router.refresh();
  }, [latest, pulse, router]);
  return null;
}

export function OpenMeeting({ meetingId, open }: { meetingId: string; open: MeetingActions["open"] }): ReactNode {
  return (
    <FormDialog
      opener="Open the meeting…"
      openerClass="button primary"
      title="Open the meeting"
      description="Members who are marked present then vote in the room, each from their own account. An open meeting cannot be moved or cancelled."
      confirm="Open it now"
      submit={() => open({ meetingId })}
    />
  );
}

export function EndMeeting({
  meetingId,
  undecided,
  end,
}: {
  meetingId: string;
  undecided: number;
  end: MeetingActions["end"];
}): ReactNode {
  const router = useRouter();
  const open =
    undecided > 0
      ? ` ${counted(undecided, "proposal is", "proposals are")} not decided, and can still be voted on afterwards.`
      : "";
  return (
    <FormDialog
      opener="End the meeting…"
      openerClass="button primary"
      title="End the meeting"
      description={`The minutes are drawn up from the record as it stands, and the meeting cannot be opened again.${open}`}
      confirm="End it, and draw up the minutes"
      submit={() => end({ meetingId })}
      onDone={() => router.push(meetingAddress.minutes(meetingId))}
    />
  );
}
