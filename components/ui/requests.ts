import type { Outcome } from "@/lib/core/problems";

export type Action<Input, Result = void> = (input: Input) => Promise<Outcome<Result>>;

export const UNREACHABLE: Outcome<never> = {
  ok: false,
  refusal: {
    code: "conflict",
    message: "The server did not answer. What you typed is kept: check the connection, then try again.",
  },
};

/** A broken connection becomes a refusal like any other. */
export function reaching<Result>(request: Promise<Outcome<Result>>): Promise<Outcome<Result>> {
  return request.catch(() => UNREACHABLE);
}

export function getOutcome<Result>(url: string): Promise<Outcome<Result>> {
  return reaching(fetch(url).then((response) => response.json() as Promise<Outcome<Result>>));
}
