import { rulebookJsonSchema } from "@/lib/engine/rulebook-text/json-schema";

/** Open to all, so that an editor can fetch it. It holds nothing of the workspace. */
export function GET(): Response {
  return Response.json(rulebookJsonSchema(), { headers: { "access-control-allow-origin": "*" } });
}
