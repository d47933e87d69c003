import { isAlias, isCollection, isNode, LineCounter, parseDocument, stringify, type Document } from "yaml";
import { z } from "zod";
import { counted, listed } from "@/lib/core/format-text";
import { Refusal, type Problem } from "@/lib/core/problems";
import { rulebookSchema, type Rulebook } from "./schema";

/** A family's indices share their definitions through anchors, which is many aliases. */
const MOST_ALIASES = 20_000;

/** Where the deepest node that exists on the issue's path begins. */
function offsetOf(document: Document, issue: z.core.$ZodIssue): number {
  const path = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
  let node: unknown = document.contents;
  for (const key of path) {
    const holder = isAlias(node) ? node.resolve(document) : node;
    const child = isCollection(holder) ? holder.get(key, true) : undefined;
    if (!isNode(child)) break;
    node = child;
  }
  return (isNode(node) && node.range?.[0]) || 0;
}

/** Zod names an unknown key, but not those that it would take. */
function withAllowedKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== "unrecognized_keys" || !(issue.inst instanceof z.ZodObject)) return undefined;
  return `Unrecognized key: "${issue.keys.join('", "')}". Allowed here: ${listed(Object.keys(issue.inst.shape), "and", 30)}`;
}

function parseAs<Schema extends z.ZodType>(
  schemaFor: (content: unknown) => Schema,
  text: string,
  file: string,
): { content: unknown; parsed: z.output<Schema> } {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false });
  const refuse = (problems: Problem[]): Refusal =>
    new Refusal("bad-file", `The rulebook has ${counted(problems.length, "problem")}.`, { problems });
  const problemAt = (offset: number, message: string, cure: string): Problem => ({
    file,
    row: lineCounter.linePos(offset).line,
    message: `${message}.`,
    cure,
  });

  if (document.errors.length > 0) {
    throw refuse(document.errors.map(({ pos, message }) => problemAt(pos[0], message, "Mend the YAML there.")));
  }
  let content: unknown;
  try {
    content = document.toJS({ maxAliasCount: MOST_ALIASES });
  } catch (error) {
    throw refuse([problemAt(0, (error as Error).message, "Check the anchors (&) and aliases (*).")]);
  }
  const result = schemaFor(content).safeParse(content, { error: withAllowedKeys });
  if (result.success) return { content, parsed: result.data };
  throw refuse(
    result.error.issues.map((issue) =>
      problemAt(offsetOf(document, issue), issue.message, `Change ${issue.path.join(".") || "the top level"}.`),
    ),
  );
}

export function parseRulebook(text: string, file: string): Rulebook {
  return parseAs(() => rulebookSchema, text, file).parsed;
}

const familySchema = z.strictObject({ shared: z.unknown(), indices: z.array(rulebookSchema) });

const isFamily = (content: unknown): content is { indices: unknown[] } =>
  typeof content === "object" && content !== null && "indices" in content;

/** A file of one rulebook, or of a family under `indices`. Each comes with a text that stands by itself. */
export function parseRulebooks(text: string, file: string): { rulebook: Rulebook; text: () => string }[] {
  const { content, parsed } = parseAs((found) => (isFamily(found) ? familySchema : rulebookSchema), text, file);
  if (!("indices" in parsed)) return [{ rulebook: parsed, text: () => text }];
  const written = isFamily(content) ? content.indices : [];
  return parsed.indices.map((rulebook, position) => ({
    rulebook,
    text: () => stringify(written[position], { aliasDuplicateObjects: false, lineWidth: 110 }),
  }));
}
