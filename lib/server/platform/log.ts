import { randomBytes } from "node:crypto";
import { format } from "node:util";
import pino from "pino";
import { isRefusal, type Outcome, type RefusalView } from "@/lib/core/problems";
import { troubleOf } from "./database/trouble";
import { describeError, logsValues } from "./describe-error";

/** One JSON object a line. Give it fixed words and codes, never a path, a name or anything else that was typed. */
export const log = pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);

/** Logs a bug, and gives the user a reference to it instead of its details. */
export function reportBug(error: unknown): RefusalView {
  const trouble = troubleOf(error);
  if (trouble) {
    log.warn({ trouble: trouble.message }, "The database failed");
    return trouble.view;
  }
  const reference = randomBytes(4).toString("hex");
  log.error({ error: describeError(error), reference }, "Unexpected failure");
  const message = `Plumbline met a fault of its own, and that step was not saved. Try again, or give your administrator the reference ${reference}.`;
  return { code: "conflict", message };
}

export async function outcomeOf<Value>(operation: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await operation() };
  } catch (error) {
    return { ok: false, refusal: isRefusal(error) ? error.view : reportBug(error) };
  }
}

const CONSOLE_LEVELS = { error: "error", warn: "warn", log: "info", info: "info", debug: "debug" } as const;

/** Libraries print whole errors, queries and paths. From here on, the log gets only where a warning or error came from. */
export function captureConsole(): void {
  for (const [method, level] of Object.entries(CONSOLE_LEVELS)) {
    const write = (...parts: unknown[]): void => {
      if (level !== "error" && level !== "warn" && !logsValues()) return;
      const error = parts.find((part) => part instanceof Error);
      // Next gives a page's fault a digest, which the page shows as its reference.
      const reference = /^\d+/.exec(String((error as { digest?: unknown } | undefined)?.digest))?.[0];
      const details = error
        ? { error: describeError(error), reference }
        : { from: describeError(new Error()).frames.slice(1), text: logsValues() ? format(...parts) : undefined };
      log[level](details, error ? "A library reported a failure" : "A library printed a message");
    };
    Object.assign(console, { [method]: write });
  }
}
