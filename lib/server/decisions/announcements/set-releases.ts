import { z } from "zod";
import { addDays } from "@/lib/core/market-date";
import { inNewYork, timeOfDay } from "@/lib/core/time-of-day";
import { database } from "@/lib/server/platform/database/client";
import type { Prisma, ScheduledRelease } from "@/lib/server/platform/database/generated/client";
import {
  releaseWordsSchema,
  type NoticePeriod,
  type ReleaseRequest,
  type ReleaseSetting,
  type ReleaseTime,
  type SetRelease,
} from "@/lib/views/decisions/release";
import { sharingAny } from "./planned-release";

const wordsSchema = releaseWordsSchema.extend({ correction: z.string().default("") });

/** After the last intraday level of the day. */
const EVENING = "17:30";

function nextEvening(): ReleaseTime {
  const { date, time } = inNewYork(Date.now());
  return { date: time < timeOfDay(`${EVENING}:00`) ? date : addDays(date, 1), time: EVENING };
}

function setReleaseOf(row: ScheduledRelease): SetRelease {
  const { id, title, href, releaseAt, publisher, failure } = row;
  return { id, title, href, releaseAt, publisher, failure, ...wordsSchema.parse(requestOf(row)) };
}

/** Those that wait, and those that failed and are not dealt with, soonest first. */
export function openReleases(where: Prisma.ScheduledReleaseWhereInput = {}): Promise<ScheduledRelease[]> {
  return database().scheduledRelease.findMany({
    where: { ...where, state: { in: ["waiting", "failed"] } },
    orderBy: { releaseAt: "asc" },
  });
}

export async function releaseSetting(subjects: string[], period: NoticePeriod | null = null): Promise<ReleaseSetting> {
  const [set] = await openReleases(sharingAny(subjects));
  return { period, set: set ? setReleaseOf(set) : null, suggested: nextEvening() };
}

export const requestOf = ({ request }: { request: string }): ReleaseRequest => JSON.parse(request) as ReleaseRequest;
