"use server";

import { voteOnFamily } from "@/lib/server/decisions/families/vote-on-family";
import { jobAction, writeAction } from "@/lib/server/host/web/run-action";

export const prepareFamilyAction = jobAction("prepare-family");
export const closeFamilyAction = jobAction("close-family");
export const voteOnFamilyAction = writeAction(voteOnFamily);
