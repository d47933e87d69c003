import { readdirSync, readFileSync } from "node:fs";
import type { APIRequestContext } from "@playwright/test";
import type { Outcome } from "@/lib/core/problems";
import { STORY } from "@/lib/sample/story";

// What the app offers, found from its folder and its build, so that nothing new can be missed.

const METHODS = /\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g;
const withoutGroups = (file: string) => `/${file}`.replace(/\/\([^)]+\)|\/[^/]+$/g, "") || "/";
const appFiles = (name: RegExp) =>
  readdirSync("app", { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => name.test(file));

/** As `/proposals/[id]`. */
export const allPages = (): string[] => appFiles(/(^|\/)page\.tsx?$/).map(withoutGroups);

/** As `GET /api/jobs/[id]`. */
export function allRoutes(): string[] {
  return appFiles(/\/route\.tsx?$/).flatMap((file) => {
    const exported = readFileSync(`app/${file}`, "utf8").match(/^export [^=(]*/gm) ?? [];
    return (exported.join().match(METHODS) ?? ["UNKNOWN"]).map((method) => `${method} ${withoutGroups(file)}`);
  });
}

const PARAMETERS: Record<string, string> = {
  symbol: STORY.indexSymbol,
  reference: "HGX-0001",
  family: "Intellidex",
  check: STORY.breach.checkId,
  date: STORY.today,
  version: "1",
  kind: "holdings",
  file: "closing",
};

/** Fills a pattern with things of the sample. `own` goes by the folder that holds the parameter. */
export function addressOf(pattern: string, own: Record<string, string> = {}): string {
  const values: Record<string, string> = { securities: STORY.takeover.symbol, consultations: "OFIN-0005", ...own };
  return pattern.replace(
    /([\w-]+)\/\[(\w+)\]/g,
    (_, folder, name) => `${folder}/${values[folder] ?? PARAMETERS[name] ?? "none"}`,
  );
}

interface BuiltAction {
  filename: string;
  exportedName: string;
  workers: Record<string, unknown>;
}

/** By folder and name, as `proposals/voteAction`. */
export function allActions(): Map<string, { id: string; pages: string[] }> {
  const built: Record<string, BuiltAction> = JSON.parse(
    readFileSync(".next/server/server-reference-manifest.json", "utf8"),
  ).node;
  const actions = Object.entries(built).map(([id, { filename, exportedName, workers }]) => {
    const name = `${withoutGroups(filename.slice("app/".length))}/${exportedName}`.replace(/^\/+/, "");
    return [name, { id, pages: Object.keys(workers).map((page) => withoutGroups(page.slice("app/".length))) }] as const;
  });
  const byName = new Map(actions);
  if (byName.size < actions.length) throw new Error("Two actions of one folder have the same name.");
  return byName;
}

/** As a browser calls it, on a page that holds it unless another is named. */
export async function callAction<Value>(
  request: APIRequestContext,
  name: string,
  input: unknown,
  page?: string,
): Promise<Outcome<Value>> {
  const action = allActions().get(name);
  if (!action) throw new Error(`There is no action ${name}.`);
  const response = await request.post(page ?? addressOf(action.pages.toSorted((a, b) => a.length - b.length)[0]!), {
    headers: { "next-action": action.id, "content-type": "text/plain" },
    data: Buffer.from(JSON.stringify(input === undefined ? [] : [input])),
    maxRedirects: 0,
  });
  const text = await response.text();
  const outcome = /1:(\{"ok":(?:true|false).*)/.exec(text)?.[1];
  if (!outcome) throw new Error(`${name} gave no outcome, but ${response.status()} ${text.slice(0, 300)}`);
  return JSON.parse(outcome);
}
