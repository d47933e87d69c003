import { getJob } from "@/lib/server/jobs/get-job";
import type { PageProps } from "@/lib/server/web/page-props";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsCaller } from "@/lib/server/web/run-as-caller";

export async function GET(_request: Request, { params }: Pick<PageProps<"id">, "params">): Promise<Response> {
  const { id } = await params;
  return outcomeResponse(await runAsCaller("import", (actor) => getJob(actor, id)));
}
