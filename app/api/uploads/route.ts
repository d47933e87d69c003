import { Refusal } from "@/lib/core/problems";
import { isBearer } from "@/lib/server/accounts/tokens/token-actor";
import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { requireUploadSize, saveUpload } from "@/lib/server/market/imports/uploads";
import { outcomeResponse } from "@/lib/server/platform/responses/respond";

/** The name comes in a header, which a page of another site cannot send. */
function fileName({ headers }: Request): string {
  const name = new URLSearchParams(`name=${headers.get("x-file-name") ?? ""}`).get("name");
  if (name) return name;
  throw new Refusal("bad-input", "The upload has no name. Send it in the header x-file-name.");
}

export async function POST(request: Request): Promise<Response> {
  const respond = isBearer(request.headers.get("authorization")) ? statusResponse : outcomeResponse;
  return respond(
    await runAsCaller("import", async (actor) => {
      const name = fileName(request);
      requireUploadSize(name, Number(request.headers.get("content-length")));
      return saveUpload(actor, name, request.body);
    }),
  );
}
