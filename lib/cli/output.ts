import { describeProblem, type Problem, type RefusalView } from "@/lib/core/problems";
import { toJson } from "./json";

function printError(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** To standard error, each once. */
export function printWarnings(warnings: readonly (string | Problem)[]): void {
  const lines = warnings.map((warning) => (typeof warning === "string" ? warning : describeProblem(warning)));
  for (const line of new Set(lines)) printError(`warning: ${line}`);
}

function printProblems(problems: readonly Problem[]): void {
  for (const problem of problems) printError(`  ${describeProblem(problem)}`);
}

export function printRefusal({ message, problems = [] }: RefusalView): void {
  printError(`error: ${message}`);
  printProblems(problems);
}

export function printBug(error: unknown): void {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  printError(`error: Plumbline has a bug, and gives no result: ${message.trim().split("\n")[0]}`);
  printError(
    process.env.PLUMBLINE_DEBUG ? String(stack) : "Run it again with PLUMBLINE_DEBUG=1, and report what it says.",
  );
}

/** A block of a readable result. Those that are false or empty are left out. */
export type Paragraph = string | false | null;

/** To standard output: the result as JSON, or its readable form. */
export function printResult({ json }: { json?: boolean }, result: object, readable: () => Paragraph[]): void {
  process.stdout.write(`${json ? toJson(result) : readable().filter(Boolean).join("\n\n")}\n`);
}

function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") return;
  printError(`error: The result could not be written (${error.message}).`);
  process.exit(1);
}

/** A reader such as `head` may stop before the result ends, which is no failure. */
export function ignoreClosedPipe(): void {
  process.stdout.off("error", onOutputError).on("error", onOutputError);
}
