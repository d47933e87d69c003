import { z } from "zod";
import { newYorkDate } from "@/lib/core/market-date";
import { releaseWordsSchema, type NoticePeriod, type ReleaseSetting, type SetRelease } from "@/lib/views/release";
import { database } from "../database/client";
import type { Prisma, ScheduledRelease } from "../database/generated/client";
import { sharingAny } from "./planned-release";

const wordsSchema = releaseWordsSchema.extend({ correction: z.string().default("") });

export function setReleaseOf(row: ScheduledRelease): SetRelease {
  const { id, title, href, releaseAt, publisher, failure, request } = row;
  return { id, title, href, releaseAt, publisher, failure, ...wordsSchema.parse(JSON.parse(request)) };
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
  return { period, set: set ? setReleaseOf(set) : null, newYorkToday: newYorkDate(new Date()) };
}
