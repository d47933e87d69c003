/** Work that pauses often, so that a server can answer other requests meanwhile. */
export type Steps<Result> = Generator<undefined, Result>;

/** Does it all without a pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
