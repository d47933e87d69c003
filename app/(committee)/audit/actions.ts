"use server";

import { jobAction } from "@/lib/server/host/web/run-action";

export const startVerifyAction = jobAction("verify");
