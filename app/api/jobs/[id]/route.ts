import type { PageProps } from "@/lib/server/host/web/page-props";
import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { getJob } from "@/lib/server/platform/jobs/get-job";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";

export async function GET(_request: Request, { params }: Pick<PageProps<"id">, "params">): Promise<Response> {
  const { id } = await params;
  return outcomeResponse(await runAsCaller("import", (actor) => getJob(actor, id)));
}
