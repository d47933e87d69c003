import { addDays, isMarketDate, type MarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { newYorkInstant } from "@/lib/core/time-of-day";
import type { AuditFilter, AuditRow } from "@/lib/views/platform/audit";
import { HASH_START } from "@/lib/views/proof/proof";
import { authorise, can, type Actor } from "@/lib/workflow/roles";
import { containing, database } from "../database/client";
import type { Prisma } from "../database/generated/client";

type Where = Prisma.AuditEventWhereInput;

const MOST_WORDS = 12;

const ROW = {
  sequence: true,
  at: true,
  actorName: true,
  summary: true,
  indexSymbol: true,
  proposalId: true,
  hash: true,
};

/** For somebody who may not see pending changes: what cannot hint at one. */
const ADMINISTRATION: Where = {
  OR: ["user.", "workspace.", "intraday.", "data.imported", "data.withdrawn", "data.calendar-changed"].map((start) => ({
    type: { startsWith: start },
  })),
};

const startOf = (date: MarketDate): string | undefined => newYorkInstant(date, "00:00")?.toISOString();

function dateIn(text: string | undefined): MarketDate | undefined {
  if (!text || (isMarketDate(text) && text >= "1970" && text < "9999")) return text || undefined;
  throw new Refusal("bad-input", "The dates of a search are written YYYY-MM-DD. Choose them on the Audit page.");
}

function wordMatches(word: string, numbered: boolean): Where {
  if (numbered && /^#\d{1,9}$/.test(word)) return { sequence: Number(word.slice(1)) };
  const hash = word.toLowerCase();
  const hashes =
    numbered && HASH_START.test(hash) ? [{ hash: { startsWith: hash } }, { details: { contains: `"${hash}` } }] : [];
  return {
    OR: [
      { summary: containing(word) },
      { actorName: containing(word) },
      { indexSymbol: word.toUpperCase() },
      ...hashes,
    ],
  };
}

export function whereOf(actor: Actor, filter: AuditFilter): Where {
  authorise(actor, "read");
  const { topic, search = "", proposalId, index } = filter;
  const seesAll = can(actor, "read-pending");
  const [from, to] = [dateIn(filter.from), dateIn(filter.to)];
  const words = search.split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
  return {
    type: !topic ? { not: "close.made" } : topic === "all" ? undefined : { startsWith: `${topic}.` },
    proposalId,
    indexSymbol: index?.toUpperCase() || undefined,
    at: { gte: from && startOf(from), lt: to && startOf(addDays(to, 1)) },
    AND: [...words.map((word) => wordMatches(word, seesAll)), ...(seesAll ? [] : [ADMINISTRATION])],
  };
}

export async function listEvents(
  actor: Actor,
  filter: AuditFilter,
  range: { skip?: number; take?: number } = {},
): Promise<AuditRow[]> {
  const rows = await database().auditEvent.findMany({
    where: whereOf(actor, filter),
    select: ROW,
    orderBy: { sequence: "desc" },
    ...range,
  });
  // Gaps in the numbers would tell how much else is going on.
  return can(actor, "read-pending")
    ? rows
    : rows.map((row, position) => ({ ...row, sequence: position + 1, hash: "" }));
}

export function countEvents(actor: Actor, filter: AuditFilter): Promise<number> {
  return database().auditEvent.count({ where: whereOf(actor, filter) });
}
