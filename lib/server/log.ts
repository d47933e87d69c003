import { randomBytes } from "node:crypto";
import pino from "pino";
import { isRefusal, type Outcome, type RefusalView } from "@/lib/core/problems";
import { troubleOf } from "./database/trouble";

const log = pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stderr);

/** Logs a bug, and gives the user a reference to it instead of its details. */
export function reportBug(error: unknown): RefusalView {
  const trouble = troubleOf(error);
  if (trouble) {
    log.warn({ trouble: trouble.message }, "The database failed");
    return trouble.view;
  }
  const reference = randomBytes(4).toString("hex");
  log.error({ err: error, reference }, "Unexpected failure");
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
