import { z } from "zod";
import { ENGINE_VERSION } from "@/lib/engine/version";
import { INDEPENDENCE } from "@/lib/records/announcement";
import { publicUrl } from "@/lib/server/platform/settings";
import { errorSchema } from "@/lib/views/publishing/api/common";
import { ANNOUNCEMENT, ANNOUNCEMENTS } from "./announcement-endpoints";
import type { Endpoint } from "./endpoint";
import { CONSTITUENTS, FACTSHEET, INDICES, LEVELS } from "./index-endpoints";

export const ENDPOINTS = [INDICES, FACTSHEET, LEVELS, CONSTITUENTS, ANNOUNCEMENTS, ANNOUNCEMENT];

const COMPONENTS = "#/components/schemas/";
const PATH_PARAMETERS: Record<string, string> = {
  symbol: "A public index's symbol.",
  reference: "An announcement's reference, such as HGX-0001.",
};

export interface Parameter {
  name: string;
  in: "path" | "query";
  required: boolean;
  description?: string;
  schema: object;
}

export function parametersOf({ path, query }: Endpoint): Parameter[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = ""]): Parameter => ({
    name,
    in: "path",
    required: true,
    description: PATH_PARAMETERS[name],
    schema: { type: "string" },
  }));
  const inQuery = Object.entries(query.shape).map(([name, field]): Parameter => {
    const { $schema, description, ...schema } = z.toJSONSchema(field);
    return { name, in: "query", required: false, description, schema };
  });
  return [...inPath, ...inQuery];
}

const json = (schema: z.ZodType): object => ({
  "application/json": { schema: { $ref: COMPONENTS + schema.meta()?.id } },
});

function operationOf(endpoint: Endpoint): object {
  const { operationId, path, summary, csv, body } = endpoint;
  const failure = (description: string): object => ({ description, content: json(errorSchema) });
  const content = { ...json(body), "text/csv": { schema: { type: "string", description: csv } } };
  const responses = {
    200: { description: "JSON, or with `format=csv` a file.", content },
    400: failure("A parameter is unknown or malformed."),
    ...(path.includes("{") && { 404: failure("It does not exist, or is not public.") }),
    500: failure("A fault of the server, with a reference for its administrator."),
  };
  return { get: { operationId, summary, parameters: parametersOf(endpoint), responses } };
}

function documentOperation(operationId: string, summary: string): object {
  const content = { "application/json": { schema: { type: "object" } } };
  return { get: { operationId, summary, responses: { 200: { description: summary, content } } } };
}

/** Every schema that has an id. As input, so that a later version may add fields without breaking a client. */
function components(): object {
  const { $defs } = z.toJSONSchema(z.tuple([errorSchema, ...ENDPOINTS.map(({ body }) => body)]), { io: "input" });
  return JSON.parse(JSON.stringify($defs).replaceAll('"#/$defs/', `"${COMPONENTS}`)) as object;
}

/** Generated from the schemas that the routes check their own answers against. */
export function openApiDocument(): object {
  return {
    openapi: "3.1.0",
    info: {
      title: "Plumbline: published index data",
      version: ENGINE_VERSION,
      description: `Levels, constituents and announcements, with no sign-in. ${INDEPENDENCE}`,
    },
    servers: [{ url: `${publicUrl()}/api/v1` }],
    security: [],
    paths: {
      ...Object.fromEntries(ENDPOINTS.map((endpoint) => [endpoint.path, operationOf(endpoint)])),
      "/openapi.json": documentOperation("getDescription", "This description"),
      "/rulebook.schema.json": documentOperation("getRulebookSchema", "The JSON Schema of a rulebook"),
    },
    components: { schemas: components() },
  };
}
