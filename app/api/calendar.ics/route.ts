import { requireUser } from "@/lib/server/accounts/sign-in/current-user";
import { calendarFile } from "@/lib/server/committee/calendar/calendar-file";
import { subscriberOf } from "@/lib/server/committee/calendar/calendar-key";
import { outcomeOf } from "@/lib/server/platform/log";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";
import { calendarQuery } from "@/lib/views/committee/calendar";

export async function GET({ url }: Request): Promise<Response> {
  const { searchParams } = new URL(url);
  const key = searchParams.get("key");
  const file = await outcomeOf(async () =>
    calendarFile(await (key ? subscriberOf(key) : requireUser()), calendarQuery(searchParams)),
  );
  if (!file.ok) {
    // A calendar app would take a 200 for an empty calendar, and drop its events.
    const { status } = outcomeResponse(file);
    return new Response(file.refusal.message, { status: status === 200 ? 400 : status });
  }
  return new Response(file.value, {
    headers: {
      "cache-control": "private, no-store",
      "content-type": "text/calendar; charset=utf-8",
      "content-disposition": 'attachment; filename="plumbline.ics"',
    },
  });
}
