import { z } from "zod";
import { listed } from "@/lib/core/format";
import { isRefusal, Refusal } from "@/lib/core/problems";
import { reportBug } from "@/lib/server/platform/log";
import { validate } from "@/lib/server/platform/validate";

type Params = Record<string, string>;

/** An answer in both forms. Only the one that is asked for is made. */
export interface Answer<Body> {
  json: () => Body;
  fileName: string;
  csv: () => string;
}

interface Definition<Query extends z.ZodObject, Body extends z.ZodType> {
  operationId: string;
  /** Under /api/v1, with its parameters in braces. */
  path: string;
  summary: string;
  /** What the CSV form holds. */
  csv: string;
  query: Query;
  body: Body;
  answer: (params: Params, query: z.output<Query>) => Promise<Answer<z.input<Body>>>;
}

export interface Endpoint extends Omit<Definition<z.ZodObject, z.ZodType>, "answer"> {
  GET: (request: Request, context: { params: Promise<Params> }) => Promise<Response>;
}

const format = z.enum(["json", "csv"], "Choose json or csv.").default("json").describe("The form of the answer.");

export const OPEN_TO_ALL = { "access-control-allow-origin": "*", "cache-control": "no-cache" };

function failure(error: unknown): Response {
  const { code, message, field } = isRefusal(error) ? error.view : { ...reportBug(error), code: "fault" };
  const status = code === "fault" ? 500 : code === "not-found" ? 404 : 400;
  const body = { code: status === 400 ? "bad-input" : code, message, parameter: field };
  return Response.json({ error: body }, { status, headers: OPEN_TO_ALL });
}

/** A mistyped or repeated filter would otherwise give a plausible answer to another question. */
function parametersOf(url: string, known: string[]): Params {
  const { searchParams } = new URL(url);
  for (const name of searchParams.keys()) {
    if (!known.includes(name))
      throw new Refusal("bad-input", `There is no such parameter here. Use ${listed(known, "or")}.`, { field: name });
    if (searchParams.getAll(name).length > 1)
      throw new Refusal("bad-input", "Give this parameter once.", { field: name });
  }
  return Object.fromEntries([...searchParams].filter(([, value]) => value !== ""));
}

/** One definition gives both the route and its description. The schema also drops any field that it does not name. */
export function endpoint<Query extends z.ZodObject, Body extends z.ZodType>({
  answer,
  ...definition
}: Definition<Query, Body>): Endpoint {
  const query = definition.query.extend({ format });
  const GET: Endpoint["GET"] = async ({ url }, { params }) => {
    try {
      const given = parametersOf(url, Object.keys(query.shape));
      const wantsCsv = validate(z.object({ format }), given).format === "csv";
      const { json, fileName, csv } = await answer(await params, validate(definition.query, given));
      if (!wantsCsv) return Response.json(definition.body.parse(json()), { headers: OPEN_TO_ALL });
      const disposition = `attachment; filename="${fileName}.csv"`;
      return new Response(csv(), {
        headers: { ...OPEN_TO_ALL, "content-type": "text/csv; charset=utf-8", "content-disposition": disposition },
      });
    } catch (error) {
      return failure(error);
    }
  };
  return { ...definition, query, GET };
}
