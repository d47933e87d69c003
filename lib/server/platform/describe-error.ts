export interface ErrorDescription {
  type: string;
  code?: string;
  message?: string;
  frames: string[];
  cause?: ErrorDescription;
}

const DEEPEST_CAUSE = 3;
const FRAME = /^ +at (.+:\d+:\d+\)?)$/;
/** As ENOENT, SQLITE_CONSTRAINT, Prisma's P2002 and PostgreSQL's 23505. */
const CODE = /^(E[A-Z_]{3,}|SQLITE_[A-Z_]+|P\d{4}|\d\d[\dA-Z]{3})$/;
/** Messages whose form leaves no room for a symbol, a figure or a token. */
const PLAIN_MESSAGES = [
  /^Invariant broken: [a-z ,'’-]+$/,
  /^Cannot read properties of (undefined|null) \(reading '[a-z][a-zA-Z]*'\)$/,
];

/** Whether the log may hold whole messages, and with them pending changes. */
export function logsValues(): boolean {
  return Boolean(process.env.PLUMBLINE_DEBUG);
}

/** What kind of error it is and where it arose. Its message and fields can quote a query or an input, and are left out. */
export function describeError(error: unknown, depth = 0): ErrorDescription {
  if (!(error instanceof Error))
    return { type: typeof error, frames: [], ...(logsValues() && { message: String(error) }) };
  const { name, message, stack = "", code, cause } = error as NodeJS.ErrnoException;
  return {
    type: name,
    ...(CODE.test(String(code)) && { code }),
    ...((logsValues() || PLAIN_MESSAGES.some((form) => form.test(message))) && { message }),
    frames: stack
      .replace(message, "")
      .split("\n")
      .flatMap((line) => FRAME.exec(line)?.[1] ?? []),
    ...(cause !== undefined && depth < DEEPEST_CAUSE && { cause: describeError(cause, depth + 1) }),
  };
}
