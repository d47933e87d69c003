import { writeCsv } from "@/lib/imports/write-csv";
import { listEvents } from "@/lib/server/audit/list-events";
import { csvResponse, outcomeResponse } from "@/lib/server/web/respond";
import { runAsUser } from "@/lib/server/web/run-action";

export async function GET({ url }: Request): Promise<Response> {
  const { topic, search } = Object.fromEntries(new URL(url).searchParams);
  const events = await runAsUser((actor) => listEvents(actor, { topic, search }));
  if (!events.ok) return outcomeResponse(events);
  const rows = events.value.map(({ sequence, at, actorName, indexSymbol, summary, hash }) => [
    sequence,
    at,
    actorName,
    indexSymbol,
    summary,
    hash,
  ]);
  return csvResponse("audit-log", writeCsv(["sequence", "at", "who", "index", "what", "hash"], rows));
}
