import type { Outcome, RefusalCode } from "@/lib/core/problems";

const STATUSES: Partial<Record<RefusalCode, number>> = { "signed-out": 401, forbidden: 403 };
const PRIVATE = { "cache-control": "private, no-store" };

/** A refusal of the input is an answer like any other, for the page to show. */
export function outcomeResponse<Result>(outcome: Outcome<Result>): Response {
  return Response.json(outcome, {
    status: outcome.ok ? 200 : (STATUSES[outcome.refusal.code] ?? 200),
    headers: PRIVATE,
  });
}

export function csvResponse(fileName: string, csv: string): Response {
  const disposition = `attachment; filename="${fileName}.csv"`;
  return new Response(csv, {
    headers: { ...PRIVATE, "content-type": "text/csv; charset=utf-8", "content-disposition": disposition },
  });
}
