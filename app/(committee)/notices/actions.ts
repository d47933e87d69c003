"use server";

import type { Outcome } from "@/lib/core/problems";
import { planRelease } from "@/lib/server/decisions/announcements/plan-release";
import { releaseNow } from "@/lib/server/decisions/announcements/planned-release";
import { cancelRelease, scheduleRelease } from "@/lib/server/decisions/announcements/schedule-release";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { publishRoutine, type RoutineInput } from "@/lib/server/decisions/statements/publish-routine";
import { runAsUser, runWrite } from "@/lib/server/host/web/run-action";
import { recordExport, type ExportReport } from "@/lib/server/record/confidentiality/record-export";
import type { ReleaseRequest, ReleaseTime } from "@/lib/views/decisions/release";

export async function releaseAction(input: {
  request: ReleaseRequest;
  when: ReleaseTime | null;
}): Promise<Outcome<string | null>> {
  return runWrite(async (actor) => {
    const { request, when } = input;
    if (!when) return releaseNow((moment) => planRelease(actor, request, moment));
    await scheduleRelease(actor, request, when);
    return null;
  });
}

export async function publishRoutineAction(input: RoutineInput): Promise<Outcome<string[]>> {
  return runWrite((actor) => publishRoutine(actor, input));
}

export async function cancelReleaseAction(id: string): Promise<Outcome<void>> {
  return runWrite((actor) => cancelRelease(actor, id));
}

export async function setPublicIndicesAction(input: { symbols: string[] }): Promise<Outcome<void>> {
  return runWrite((actor) => setPublicIndices(actor, input));
}

export async function recordExportAction(report: ExportReport): Promise<Outcome<void>> {
  return runAsUser((actor) => recordExport(actor, report));
}
