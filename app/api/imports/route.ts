import { readJson } from "@/lib/server/host/web/read-json";
import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";

/** Imports uploaded files, for a script. Gives the job to follow. The job checks the body's shape. */
export async function POST(request: Request): Promise<Response> {
  return statusResponse(
    await runAsCaller("import", async (actor) =>
      queueJob(actor, { ...((await readJson(request)) as { uploadIds: string[] }), kind: "import" }),
    ),
  );
}
