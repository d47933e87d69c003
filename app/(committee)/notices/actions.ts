"use server";

import { planRelease } from "@/lib/server/decisions/announcements/plan-release";
import { releaseNow } from "@/lib/server/decisions/announcements/planned-release";
import { cancelRelease, scheduleRelease } from "@/lib/server/decisions/announcements/schedule-release";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { publishRoutine } from "@/lib/server/decisions/statements/publish-routine";
import { userAction, writeAction } from "@/lib/server/host/web/run-action";
import { recordExport } from "@/lib/server/record/confidentiality/record-export";
import type { ReleaseRequest, ReleaseTime } from "@/lib/views/decisions/release";

export const releaseAction = writeAction(
  async (actor, input: { request: ReleaseRequest; when: ReleaseTime | null }) => {
    const { request, when } = input;
    if (!when) return releaseNow((moment) => planRelease(actor, request, moment));
    await scheduleRelease(actor, request, when);
    return null;
  },
);

export const publishRoutineAction = writeAction(publishRoutine);
export const cancelReleaseAction = writeAction(cancelRelease);
export const setPublicIndicesAction = writeAction(setPublicIndices);
export const recordExportAction = userAction(recordExport);
