import { parseDocument, stringify } from "yaml";
import { z } from "zod";
import { counted, formatNumber } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { editionSchema, editionsOf, rulebookSchema, type Rulebook } from "../rulebook/schema";
import { contradictionsOf } from "./contradictions";
import { describeIssue } from "./describe-issue";
import { findHazard, type Hazard } from "./find-hazard";
import { lineAt, offsetOf } from "./locate";

/** In characters. */
const LONGEST_RULEBOOK = 50_000;
const LONGEST_FAMILY = 500_000;
/** How many times that length a file may have with its aliases written out. */
const MOST_GROWTH = 4;
const MOST_PROBLEMS = 20;

const consistentEdition = editionSchema.superRefine(
  (edition, context) => {
    for (const contradiction of contradictionsOf(edition)) context.addIssue({ code: "custom", ...contradiction });
  },
  { when: ({ issues }) => issues.length === 0 },
);
const consistentRulebook = rulebookSchema.extend({ editions: editionsOf(consistentEdition) });

function parseAs<Schema extends z.ZodType>(
  schemaFor: (content: unknown) => Schema,
  text: string,
  file: string,
  longest: number,
): { content: unknown; parsed: z.output<Schema> } {
  const refuse = (found: Hazard[]): Refusal => {
    // A mistake in an anchored rule is reported again at each of its aliases.
    const problems = found
      .slice(0, MOST_PROBLEMS)
      .map(({ offset, message, cure }) => ({ file, row: lineAt(text, offset), message: `${message}.`, cure }))
      .filter(
        ({ row, message }, position, all) =>
          all.findIndex((other) => other.row === row && other.message === message) === position,
      );
    return new Refusal("bad-file", `The rulebook has ${counted(problems.length, "problem")}.`, { problems });
  };
  if (text.length > longest) {
    const message = `The rulebook has ${formatNumber(text.length)} characters, and ${formatNumber(longest)} are allowed`;
    throw refuse([{ offset: longest, message, cure: "Shorten it." }]);
  }

  const document = parseDocument(text, { merge: true, prettyErrors: false, logLevel: "error" });
  // Later errors mostly follow from the first.
  const [error] = document.errors;
  if (error) throw refuse([{ offset: error.pos[0], message: error.message, cure: "Fix the YAML there." }]);
  const hazard = findHazard(document, longest * MOST_GROWTH);
  if (hazard) throw refuse([hazard]);
  let content: unknown;
  try {
    content = document.toJS({ maxAliasCount: -1 });
  } catch (thrown) {
    throw refuse([{ offset: 0, message: (thrown as Error).message, cure: "Check the merges (<<) and aliases (*)." }]);
  }

  const result = schemaFor(content).safeParse(content, { error: describeIssue });
  if (result.success) return { content, parsed: result.data };
  throw refuse(
    result.error.issues.slice(0, MOST_PROBLEMS).map((issue) => {
      const path = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
      const verb = issue.message.startsWith("This is missing") ? "Add" : "Change";
      const cure = `${verb} ${path.join(".") || "the top level"}.`;
      return { offset: offsetOf(document, path), message: issue.message, cure };
    }),
  );
}

export function parseRulebook(text: string, file: string): Rulebook {
  return parseAs(() => consistentRulebook, text, file, LONGEST_RULEBOOK).parsed;
}

const familySchema = z.strictObject({ shared: z.unknown(), indices: z.array(consistentRulebook) });

const isFamily = (content: unknown): content is { indices: unknown[] } =>
  typeof content === "object" && content !== null && "indices" in content;

/** A file of one rulebook, or of a family under `indices`. Each comes with a text that stands by itself. */
export function parseRulebooks(text: string, file: string): { rulebook: Rulebook; text: () => string }[] {
  const { content, parsed } = parseAs(
    (found) => (isFamily(found) ? familySchema : consistentRulebook),
    text,
    file,
    LONGEST_FAMILY,
  );
  if (!("indices" in parsed)) return [{ rulebook: parsed, text: () => text }];
  const written = isFamily(content) ? content.indices : [];
  return parsed.indices.map((rulebook, position) => ({
    rulebook,
    text: () => stringify(written[position], { aliasDuplicateObjects: false, lineWidth: 110 }),
  }));
}
