import { OPEN_TO_ALL } from "@/lib/server/publishing/api/endpoint";
import { openApiDocument } from "@/lib/server/publishing/api/openapi";

export function GET(): Response {
  return Response.json(openApiDocument(), { headers: OPEN_TO_ALL });
}
