import { isNode, LineCounter, parseDocument, type Document } from "yaml";
import type { z } from "zod";
import { counted } from "@/lib/core/format-text";
import { Refusal, type Problem } from "@/lib/core/problems";
import { rulebookSchema, type Rulebook } from "./schema";

/** Where the deepest node that exists on the issue's path begins. */
function offsetOf(document: Document, issue: z.core.$ZodIssue): number {
  const path = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
  for (let depth = path.length; depth > 0; depth -= 1) {
    const node = document.getIn(path.slice(0, depth), true);
    if (isNode(node) && node.range) return node.range[0];
  }
  return 0;
}

export function parseRulebook(text: string, file: string): Rulebook {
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
    content = document.toJS();
  } catch (error) {
    throw refuse([problemAt(0, (error as Error).message, "Check the anchors (&) and aliases (*).")]);
  }
  const parsed = rulebookSchema.safeParse(content);
  if (parsed.success) return parsed.data;
  throw refuse(
    parsed.error.issues.map((issue) =>
      problemAt(offsetOf(document, issue), issue.message, `Change ${issue.path.join(".") || "the top level"}.`),
    ),
  );
}
