import { Refusal } from "@/lib/core/problems";
import { requireUploadSize, saveUpload } from "@/lib/server/market/uploads";
import { outcomeResponse } from "@/lib/server/web/respond";
import { runAsUser } from "@/lib/server/web/run-action";

/** The name comes in a header, which a page of another site cannot send. */
function fileName({ headers }: Request): string {
  const name = new URLSearchParams(`name=${headers.get("x-file-name") ?? ""}`).get("name");
  if (name) return name;
  throw new Refusal("bad-input", "The upload has no name. Send it in the header x-file-name.");
}

export async function POST(request: Request): Promise<Response> {
  return outcomeResponse(
    await runAsUser(async (actor) => {
      const name = fileName(request);
      requireUploadSize(name, Number(request.headers.get("content-length")));
      return saveUpload(actor, name, request.body);
    }),
  );
}
