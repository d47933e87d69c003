import { formatInstant } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import type { Transaction } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { retrying, write, type Change } from "@/lib/server/platform/database/write";

export interface ReleaseMoment {
  at: Date;
  /** Stands in for a reason, where an announcement has become short since its time was set. */
  excuse?: string;
  /** While a time is being set: what is set to go out before it. At the time itself, only what has gone counts. */
  goingFirst?: string[];
}

/** A release that was found fit. Now or at a set time, it is the same checks and the same transaction. */
export interface PlannedRelease {
  title: string;
  /** The committee's page on which it is checked. */
  href: string;
  /** The proposals' ids, or whatever else it must not release twice. */
  subjects: string[];
  /** Gives the reference. */
  commit: Change<string>;
}

export const correctionSubject = (reference: string): string => `correction ${reference}`;
export const statementSubject = ({ indexSymbol, topic }: { indexSymbol: string; topic: string }): string =>
  `${indexSymbol} ${topic}`;

export const subjectsText = (subjects: string[]): string => `|${subjects.join("|")}|`;
export const subjectsIn = (text: string): string[] => text.slice(1, -1).split("|");

export function sharingAny(subjects: string[]): Prisma.ScheduledReleaseWhereInput {
  return { OR: subjects.map((subject) => ({ subjects: { contains: subjectsText([subject]) } })) };
}

/** Refuses what already waits for its time, and clears away any attempt at it that failed. */
export async function clearTheWay(transaction: Transaction, { subjects }: PlannedRelease): Promise<void> {
  const same = sharingAny(subjects);
  const waiting = await transaction.scheduledRelease.findFirst({ where: { ...same, state: "waiting" } });
  if (waiting) {
    const message = `“${waiting.title}” is set for release on ${formatInstant(waiting.releaseAt)}. Reload the page, and cancel that first.`;
    throw new Refusal("conflict", message);
  }
  await transaction.scheduledRelease.updateMany({ where: { ...same, state: "failed" }, data: { state: "dismissed" } });
}

export function releaseNow(plan: (moment: ReleaseMoment) => Promise<PlannedRelease>): Promise<string> {
  return retrying(async () => {
    const planned = await plan({ at: new Date() });
    return write(async (transaction) => {
      await clearTheWay(transaction, planned);
      return planned.commit(transaction);
    });
  });
}
