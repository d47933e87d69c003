export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** As instants are stored, which sorts as text. */
export function fromNow(milliseconds = 0): string {
  return new Date(Date.now() + milliseconds).toISOString();
}
