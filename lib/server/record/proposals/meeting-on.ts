import type { Reader } from "@/lib/server/platform/database/client";
import { IN_THE_ROOM } from "@/lib/workflow/meeting-states";

/** The meeting in session that has a proposal on its agenda and a member in the room, if there is one. */
export async function meetingOn(reader: Reader, proposalId: string, userId: string): Promise<string | null> {
  const meeting = await reader.meeting.findFirst({
    where: {
      state: "in-session",
      attendance: { some: { userId, presence: { in: IN_THE_ROOM } } },
      // A paper names the proposals that it puts, and no other text in it can hold this unescaped.
      items: { some: { dropped: false, paper: { contains: `"proposalId":"${proposalId}"` } } },
    },
    select: { id: true },
  });
  return meeting?.id ?? null;
}
