import { membersPresent, parseMinutes } from "@/lib/records/minutes";
import { listActive } from "@/lib/server/accounts/people/list-users";
import type { Reader } from "@/lib/server/platform/database/client";
import type { Meeting, MinutesResponse } from "@/lib/server/platform/database/generated/client";
import { minutesResponses } from "@/lib/server/record/meetings/meeting-rows";
import type { Person } from "@/lib/views/accounts/people";

export interface MinutesBallot {
  entitled: Person[];
  /** Each person's latest response to the minutes as they stand. */
  responses: Map<string, MinutesResponse>;
  approvals: number;
  needed: number;
}

/** More than half of the members who were there approve the minutes. If all of them have left, their successors do. */
export async function readMinutesBallot(reader: Reader, { id, minutes, minutesHash }: Meeting): Promise<MinutesBallot> {
  const present = minutes ? membersPresent(parseMinutes(minutes).attendees) : [];
  const members = await listActive("member", reader);
  const staying = members.filter((member) => present.some((each) => each.id === member.id));
  const entitled = staying.length > 0 ? staying : members;
  const rows = await minutesResponses(reader, id, minutesHash ?? "");
  const responses = new Map(rows.map((row) => [row.userId, row]));
  const approvals = entitled.filter((member) => responses.get(member.id)?.correction === null).length;
  return { entitled, responses, approvals, needed: Math.floor(entitled.length / 2) + 1 };
}
