import { OPEN_TO_ALL } from "@/lib/server/published/api/endpoint";
import { openApiDocument } from "@/lib/server/published/api/openapi";

export const dynamic = "force-dynamic";

export function GET(): Response {
  return Response.json(openApiDocument(), { headers: OPEN_TO_ALL });
}
