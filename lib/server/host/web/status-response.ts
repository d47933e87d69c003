import type { Outcome, RefusalCode } from "@/lib/core/problems";

const STATUSES: Partial<Record<RefusalCode, number>> = {
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-many-attempts": 429,
};

/** A program, like a download, goes by the status, so no refusal is a 200 here. */
export function statusResponse(outcome: Outcome<unknown>): Response {
  const status = outcome.ok ? 200 : (STATUSES[outcome.refusal.code] ?? 400);
  return Response.json(outcome, {
    status,
    headers: { "cache-control": "private, no-store", ...(status === 401 && { "www-authenticate": "Bearer" }) },
  });
}
