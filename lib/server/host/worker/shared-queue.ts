import { Logger, run, runMigrations } from "graphile-worker";
import pg from "pg";

// On PostgreSQL, graphile-worker hands each job to one of the workers. The job itself, with its progress, stays in our table.

/** Our own jobs report their failures, and a lost connection ends the worker. */
const QUIET = new Logger(() => () => undefined);

function poolFor(connectionString: string, max: number): pg.Pool {
  const ignore = (): undefined => undefined;
  return new pg.Pool({ connectionString, max })
    .on("error", ignore)
    .on("connect", (client) => client.on("error", ignore));
}

export async function prepareQueue(connectionString: string): Promise<void> {
  const pgPool = poolFor(connectionString, 1);
  try {
    // Two processes that start at once would both create its tables.
    await pgPool.query("SELECT pg_advisory_lock(hashtextextended('plumbline queue', 0))");
    await runMigrations({ pgPool, logger: QUIET });
  } finally {
    await pgPool.end();
  }
}

/** Takes one job of each lane at a time, for as long as the process lives. */
export async function serveQueue(
  connectionString: string,
  lanes: string[],
  runJob: (id: string) => Promise<unknown>,
): Promise<void> {
  const pgPool = poolFor(connectionString, lanes.length + 2);
  const task = async (payload: unknown): Promise<void> => void (await runJob((payload as { id: string }).id));
  for (const lane of lanes)
    await run({
      pgPool,
      logger: QUIET,
      concurrency: 1,
      noHandleSignals: true,
      taskList: { [lane]: task },
      crontab: "",
    });
}
