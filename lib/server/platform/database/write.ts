import { setImmediate as nextTurn } from "node:timers/promises";
import { Refusal } from "@/lib/core/problems";
import { isPostgres } from "../settings";
import { lockWorkspace } from "../workspace/workspace-row";
import { database, disconnect, type Transaction } from "./client";
import { isTrouble, troubleOf } from "./trouble";

const LIMITS = { maxWait: 60_000, timeout: 300_000 };

const KEEPS_CHANGING = "The index keeps changing, perhaps because it is being closed. Try again in a moment.";

/** Whether a refusal says nothing of the request, which may well succeed in a moment. */
export function isTransient(error: unknown): boolean {
  return error instanceof Error && (error.message === KEEPS_CHANGING || isTrouble(error));
}

export type Change<Result> = (transaction: Transaction) => Promise<Result>;

/** One transaction. It takes the write lock first, so what it reads stays true until it commits. */
export function write<Result>(change: Change<Result>): Promise<Result> {
  return transact(change, 1);
}

/** The same for a change that Today does not depend on, so that what is cached until the next write is kept. */
export function writeKeepingCache<Result>(change: Change<Result>): Promise<Result> {
  return transact(change, 0);
}

async function transact<Result>(change: Change<Result>, increment: 0 | 1): Promise<Result> {
  // The embedded database answers without a turn of the event loop, and frees what it read only in one.
  await nextTurn();
  try {
    return await database().$transaction(async (transaction) => {
      await lockWorkspace(transaction, increment);
      return change(transaction);
    }, LIMITS);
  } catch (error) {
    const trouble = troubleOf(error);
    if (!trouble) throw error;
    // After one busy error, a libsql client never works again.
    if (!isPostgres()) await disconnect();
    throw trouble;
  }
}

/** Thrown inside a transaction that finds that what was calculated before it no longer holds. */
export class ChangedMeanwhile extends Error {}

const MOST_ATTEMPTS = 8;

/** Runs a calculate-then-write operation again, on the new state, where somebody else wrote in between. */
export async function retrying<Result>(operation: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt += 1) {
    try {
      return await operation();
    } catch (error) {
      if (!(error instanceof ChangedMeanwhile)) throw error;
    }
  }
  throw new Refusal("conflict", KEEPS_CHANGING);
}
