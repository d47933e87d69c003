import type { PageProps } from "@/lib/server/host/web/page-props";
import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { downloadResponse } from "@/lib/server/platform/responses/stream-response";
import { exportBundle } from "@/lib/server/proof/bundles/export-bundle";

export async function GET(_request: Request, { params }: Pick<PageProps<"id">, "params">): Promise<Response> {
  const { id } = await params;
  const bundle = await runAsCaller("read", (actor) => exportBundle(actor, id));
  return bundle.ok
    ? downloadResponse(bundle.value.fileName, "application/zip", bundle.value.bytes)
    : statusResponse(bundle);
}
