import { z } from "zod";
import { sha256 } from "@/lib/core/hash";
import { Refusal } from "@/lib/core/problems";
import { database, type Reader } from "@/lib/server/platform/database/client";
import type { Session, User } from "@/lib/server/platform/database/generated/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { validate } from "@/lib/server/platform/validate";
import type { SignInMethod } from "@/lib/workflow/events/accounts";
import { emailField } from "../people/account-fields";
import { findUser } from "../people/find-user";
import { withCode, type TypedCode } from "./codes";
import { fromNow, MINUTE_MS } from "./instants";
import { matchPassword, typedPassword } from "./passwords";
import { listSampleAccounts } from "./sample-accounts";
import { admit, type Admission } from "./sessions";
import type { Visitor } from "./visitor";

const CODE_WITHIN_MS = 10 * MINUTE_MS;
const schema = z.object({ email: emailField, password: typedPassword }, 'Send {"email": …, "password": …}.');

const noMatch = (): Refusal =>
  new Refusal("signed-out", "That email and password do not match an account. Try again, or reset your password.");

export async function signInWithPassword(input: unknown, visitor: Visitor): Promise<Admission> {
  const { email, password } = validate(schema, input);
  const matched = await matchPassword(email, password, visitor);
  if (!matched) throw noMatch();
  return writeKeepingCache(async (transaction) => {
    // It may have been reset while it was being checked.
    if (!(await transaction.password.count({ where: matched }))) throw noMatch();
    const user = await findUser(transaction, matched.userId);
    if (user.disabled) throw new Refusal("forbidden", "This account is deactivated. Ask an administrator.");
    return admit(transaction, user, "password", visitor);
  });
}

export function awaitingCode(
  { cookie = "" }: Visitor,
  reader: Reader = database(),
): Promise<(Session & { user: User }) | null> {
  const createdAt = { gt: fromNow(-CODE_WITHIN_MS) };
  return reader.session.findFirst({
    where: { hash: sha256(cookie), needsCode: true, createdAt, user: { disabled: false } },
    include: { user: true },
  });
}

/** The second step, after a password or the provider. */
export async function signInWithCode(input: TypedCode, visitor: Visitor): Promise<Admission> {
  const lapsed = new Refusal("signed-out", "This sign-in has lapsed. Start it again.");
  const waiting = await awaitingCode(visitor);
  if (!waiting) throw lapsed;
  return withCode(waiting.user, input, visitor, async (transaction, factor) => {
    if (!(await awaitingCode(visitor, transaction))) throw lapsed;
    return admit(transaction, waiting.user, waiting.method as SignInMethod, visitor, factor);
  });
}

export async function signInToSampleAccount(accountId: string, visitor: Visitor): Promise<Admission> {
  const account = (await listSampleAccounts()).find(({ id }) => id === accountId);
  if (!account) throw new Refusal("forbidden", "Only the sample's own accounts sign in with one click.");
  return writeKeepingCache((transaction) =>
    admit(transaction, { ...account, roles: account.roles.join() }, "sample", visitor),
  );
}
