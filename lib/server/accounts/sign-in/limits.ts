import { randomUUID } from "node:crypto";
import { counted } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { appendEvent } from "@/lib/server/platform/audit/append-event";
import { database, type Reader } from "@/lib/server/platform/database/client";
import { writeKeepingCache } from "@/lib/server/platform/database/write";
import { userWith, whoIs } from "../people/find-user";
import { networkOf } from "./addresses";
import { fromNow, MINUTE_MS } from "./instants";
import { workspaceKey } from "./secrets";
import { A_VISITOR, type Visitor } from "./visitor";

/**
 * The most attempts in any span of `minutes`: on one account from one address, on one account, and from one address.
 * The first is below the second, so that no single address can lock somebody else out.
 */
const LIMITS = {
  password: { minutes: 15, pair: 10, account: 30, network: 100 },
  code: { minutes: 30, pair: 5, account: 10, network: 50 },
  reset: { minutes: 60, pair: 3, account: 6, network: 20 },
  "set-up": { minutes: 15, pair: 10, account: 30, network: 10 },
};

type Kind = keyof typeof LIMITS;
interface Counter {
  kind: Kind;
  account: string;
  network: string;
}

/** An address with no account is counted like any other, so that a limit says nothing of who has one. */
export function accountKey(email: string): Promise<string> {
  return workspaceKey(`attempts of ${email}`);
}

/** Gives how many attempts are left, or refuses. */
async function requireRoom(reader: Reader, { kind, account, network }: Counter): Promise<number> {
  const attempts = await reader.attempt.findMany({
    where: { kind, expiresAt: { gt: fromNow() }, OR: [{ account }, { network }] },
    orderBy: { expiresAt: "desc" },
  });
  const onAccount = attempts.filter((attempt) => attempt.account === account);
  const tallies = [
    { most: LIMITS[kind].pair, made: onAccount.filter((attempt) => attempt.network === network) },
    { most: LIMITS[kind].account, made: onAccount },
    { most: LIMITS[kind].network, made: attempts.filter((attempt) => attempt.network === network) },
  ];
  const freeAt = tallies
    .flatMap(({ most, made }) => made[most - 1]?.expiresAt ?? [])
    .sort()
    .at(-1);
  if (!freeAt) return Math.min(...tallies.map(({ most, made }) => most - made.length));
  const wait = counted(Math.max(1, Math.ceil((Date.parse(freeAt) - Date.now()) / MINUTE_MS)), "minute");
  throw new Refusal("too-many-attempts", `There have been too many attempts. Try again in ${wait}.`);
}

/** Counts an attempt before it is judged, under the write lock, so that many at once cannot pass the limit. */
export async function countAttempt(
  kind: Kind,
  email: string,
  { address }: Pick<Visitor, "address">,
): Promise<{ id: string; counter: Counter; wasLast: boolean }> {
  const counter = { kind, account: await accountKey(email), network: networkOf(address) };
  // Whoever is over the limit is turned away without holding up writers.
  await requireRoom(database(), counter);
  return writeKeepingCache(async (transaction) => {
    const left = await requireRoom(transaction, counter);
    const id = randomUUID();
    await transaction.attempt.deleteMany({ where: { expiresAt: { lte: fromNow() } } });
    await transaction.attempt.create({ data: { id, ...counter, expiresAt: expiryOf(kind) } });
    return { id, counter, wasLast: left === 1 };
  });
}

const expiryOf = (kind: Kind): string => fromNow(LIMITS[kind].minutes * MINUTE_MS);

/** Judges a guess within the limits. `judge` gives null for a wrong one, which is audited; a right one clears the count. */
export async function limitedGuess<Result>(
  guess: "password" | "code",
  email: string,
  visitor: Visitor,
  judge: () => Promise<Result | null>,
): Promise<Result | null> {
  const { id, counter, wasLast } = await countAttempt(guess, email, visitor);
  const result = await judge();
  await writeKeepingCache(async (transaction) => {
    if (result !== null) return void (await transaction.attempt.deleteMany({ where: counter }));
    // A write to disk with or without an account, so that both take much the same time.
    await transaction.attempt.updateMany({ where: { id }, data: { expiresAt: expiryOf(guess) } });
    const user = await userWith({ email }, transaction);
    const failure = { type: "user.attempt-failed", guess, address: visitor.address, wasLast } as const;
    if (user) await appendEvent(transaction, A_VISITOR, { ...failure, ...whoIs(user) });
  });
  return result;
}
