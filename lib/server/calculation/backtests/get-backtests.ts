import { Refusal } from "@/lib/core/problems";
import { listRulebooks } from "@/lib/server/market/rulebooks/find-rulebook";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { database } from "@/lib/server/platform/database/client";
import type { Backtest, Job } from "@/lib/server/platform/database/generated/client";
import { findJobs, outcomeOfJob, starterOf } from "@/lib/server/platform/jobs/job-rows";
import type { BacktestListing, BacktestResult, BacktestTerms, BacktestView } from "@/lib/views/calculation/backtests";
import { CANCELLED } from "@/lib/views/platform/jobs";
import { authorise, can, type Actor } from "@/lib/workflow/roles";

const MOST_LISTED = 200;

function failureOf(job: Job | null | undefined): string | null {
  if (!job) return "Its task is no longer on record. Run it again.";
  const outcome = outcomeOfJob(job);
  return outcome && !outcome.ok ? outcome.refusal.message : null;
}

function listingOf(
  { request, figures, ...row }: Omit<Backtest, "result">,
  job: Job | null | undefined,
): BacktestListing {
  const failure = failureOf(job);
  return {
    ...row,
    terms: JSON.parse(request) as BacktestTerms,
    state: figures ? "done" : failure === null ? "running" : failure === CANCELLED ? "cancelled" : "failed",
    returns: JSON.parse(figures ?? "[]") as string[],
  };
}

/** Newest first. */
export async function listBacktests(actor: Actor): Promise<BacktestListing[]> {
  authorise(actor, "read");
  const rows = await database().backtest.findMany({
    omit: { result: true },
    orderBy: { createdAt: "desc" },
    take: MOST_LISTED,
  });
  const jobs = await findJobs({ ids: rows.map(({ id }) => id) });
  return rows.map((row) =>
    listingOf(
      row,
      jobs.find(({ id }) => id === row.id),
    ),
  );
}

async function changesSince({ dataVersion, runs }: BacktestResult): Promise<string[]> {
  const hashes = (await listRulebooks()).map(({ hash }) => hash);
  const amended = runs.filter(({ rulebookHash }) => !hashes.includes(rulebookHash));
  return [
    ...((await latestDataVersion()) === dataVersion ? [] : ["the market data"]),
    ...new Set(amended.map(({ indexSymbol }) => `the rulebook of ${indexSymbol}`)),
  ];
}

export async function getBacktest(actor: Actor, id: string): Promise<BacktestView> {
  authorise(actor, "read");
  // The job first: one that has ended well has stored its result by then.
  const [job = null] = await findJobs({ ids: [id] });
  const found = await database().backtest.findUnique({ where: { id } });
  if (!found) throw new Refusal("not-found", "There is no such backtest. Choose one from the list of backtests.");
  const { result: stored, ...row } = found;
  const listing = listingOf(row, job);
  const result = stored === null ? null : (JSON.parse(stored) as BacktestResult);
  const starter = job && starterOf(job);
  return {
    ...listing,
    result,
    failure: listing.state === "failed" ? failureOf(job) : null,
    canCancel: listing.state === "running" && (starter?.id === actor.id || can(actor, "administer")),
    changedSince: result ? await changesSince(result) : [],
  };
}
