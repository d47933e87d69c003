import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createClient } from "@libsql/client";
import pg from "pg";
import { isPostgres, workspaceLocation } from "@/lib/server/platform/settings";

/** Named locks that end with their process, however it ends. That is how a job is known to have been cut off. */
export interface Locks {
  /** False where anyone holds it, this process included. */
  take(name: string): Promise<boolean>;
  release(name: string): Promise<void>;
}

const TRY_AGAIN_MS = 500;

function locksOver(shared: Locks): Locks {
  const held = new Set<string>();
  return {
    async take(name) {
      if (held.has(name)) return false;
      held.add(name);
      return (await shared.take(name)) || !held.delete(name);
    },
    async release(name) {
      await shared.release(name);
      held.delete(name);
    },
  };
}

/** For the only worker of a workspace. */
export function ownLocks(): Locks {
  return locksOver({ take: async () => true, release: async () => undefined });
}

/** Kept so that the collector does not close it. */
const kept: unknown[] = [];

/** An embedded workspace has one worker at a time. Any other waits here until that one has gone. */
async function becomeOnlyWorker(folder: string): Promise<Locks> {
  for (;;) {
    const client = createClient({ url: pathToFileURL(path.join(folder, "worker.lock")).href });
    try {
      kept.push(client, await client.transaction("write"));
      return ownLocks();
    } catch (error) {
      client.close();
      if (!/SQLITE_BUSY/.test(String(error))) throw error;
      await pause(TRY_AGAIN_MS);
    }
  }
}

async function advisoryLocks(connectionString: string, onLoss: () => void): Promise<Locks> {
  const client = new pg.Client({ connectionString, keepAlive: true });
  client.on("error", onLoss).on("end", onLoss);
  await client.connect();
  // One connection answers one question at a time.
  let last: Promise<unknown> = Promise.resolve();
  const ask = (action: string, name: string): Promise<boolean> => {
    const answer = last.then(
      async () =>
        (
          await client.query<{ done: boolean }>(`SELECT ${action}(hashtextextended($1, 0)) AS done`, [
            `plumbline ${name}`,
          ])
        ).rows[0]?.done === true,
    );
    last = answer.catch(() => undefined);
    return answer;
  };
  return locksOver({
    take: (name) => ask("pg_try_advisory_lock", name),
    release: async (name) => void (await ask("pg_advisory_unlock", name)),
  });
}

/** `onLoss` must end the process: others will take its jobs up. */
export function openLocks(onLoss: () => void): Promise<Locks> {
  return isPostgres() ? advisoryLocks(workspaceLocation(), onLoss) : becomeOnlyWorker(workspaceLocation());
}
