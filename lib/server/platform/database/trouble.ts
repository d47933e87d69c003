import { isRefusal, Refusal } from "@/lib/core/problems";

const TROUBLES: [RegExp, string][] = [
  [
    /SQLITE_FULL|disk is full|No space left|ENOSPC|SQLITE_IOERR|disk I\/O error/i,
    "The database's disk is full or failing, and nothing was saved. Have an administrator make room, then try again.",
  ],
  [
    /SQLITE_BUSY|database is locked|timed out|SocketTimeout|Unable to start a transaction/i,
    "The database is busy with a long task, and nothing was saved. Try again in a moment.",
  ],
  [
    /Can't reach database|ECONNREFUSED|ECONNRESET|Connection terminated|terminating connection|closed the connection|connection error|database system is (starting|shutting|in recovery)/i,
    "The database cannot be reached. Try again in a moment, after reloading the page to see whether your step was saved.",
  ],
];

/** A failure of the database that is no bug, in words for whoever met it. Null for anything else. */
export function troubleOf(error: unknown): Refusal | null {
  if (!(error instanceof Error) || isRefusal(error)) return null;
  const text = `${(error as NodeJS.ErrnoException).code} ${error.message}`;
  const message = TROUBLES.find(([signs]) => signs.test(text))?.[1];
  return message ? new Refusal("conflict", message) : null;
}

/** Such a failure, or the refusal that was made of one. */
export function isTrouble(error: Error): boolean {
  return troubleOf(error) !== null || TROUBLES.some(([, message]) => message === error.message);
}
