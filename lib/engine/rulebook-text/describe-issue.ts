import { z } from "zod";
import { formatNumber, listed } from "@/lib/core/format";

const KINDS: Record<string, string> = {
  object: "a set of keys and values",
  record: "a set of keys and values",
  array: "a list",
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
};

function found(input: unknown): string {
  if (input === undefined) return "This is missing";
  if (input === null) return "This is empty";
  if (typeof input === "object") return `This is ${Array.isArray(input) ? KINDS.array : KINDS.object}`;
  return `Found ${typeof input === "string" ? JSON.stringify(input.slice(0, 40)) : String(input)}`;
}

const choices = (values: readonly unknown[]): string => listed(values.map(String), "or", 30);

/** What one branch of a union would have taken. */
function expectation([issue]: z.core.$ZodIssue[]): string[] {
  if (!issue) return [];
  if (issue.path.length > 0) return [`a valid ${issue.path.join(".")} (${issue.message})`];
  if (issue.code === "invalid_value") return issue.values.map(String);
  return [issue.code === "invalid_type" ? (KINDS[issue.expected] ?? issue.expected) : issue.message];
}

function outOfRange(input: unknown, limit: number | bigint, words: string): string {
  const bound = `${words} ${Number.isInteger(limit) ? formatNumber(String(limit)) : limit}`;
  if (Array.isArray(input)) return `This list has ${input.length} items. Expected ${bound}`;
  if (typeof input === "string") return `This text has ${input.length} characters. Expected ${bound}`;
  const isPercentage = limit === 1 && Number(input) > 1;
  return `${found(input)}. Expected ${bound}${isPercentage ? ": a share is a fraction, so 5% is 0.05" : ""}`;
}

/** Zod's own messages name its types, and seldom what was written or what would do. */
export function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const { input } = issue;
  switch (issue.code) {
    case "unrecognized_keys": {
      const keys = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      const allowed = issue.inst instanceof z.ZodRecord ? [...(issue.inst.keyType._zod.values ?? [])] : keys;
      return `Unrecognized key: "${issue.keys.slice(0, 5).join('", "')}". Allowed here: ${choices(allowed)}`;
    }
    case "invalid_key":
      return issue.issues[0]?.message;
    case "invalid_type":
      return `${found(input)}. Expected ${KINDS[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `${found(input)}. Allowed here: ${choices(issue.values)}`;
    case "too_big":
      return outOfRange(input, issue.maximum, "at most");
    case "too_small":
      return outOfRange(input, issue.minimum, issue.inclusive ? "at least" : "more than");
    case "invalid_union": {
      const { inst, discriminator } = issue;
      if (!discriminator || !(inst instanceof z.ZodDiscriminatedUnion))
        return `${found(input)}. Expected ${choices(issue.errors.flatMap(expectation))}`;
      const written = (input as Record<string, unknown>)[discriminator];
      return `${found(written)}. Allowed here: ${choices([...(inst._zod.propValues[discriminator] ?? [])])}`;
    }
    default:
      return undefined;
  }
}
