import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { formatNumber } from "@/lib/core/format";
import { createFirstAdministrator } from "@/lib/server/accounts/people/create-user";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { listVersions } from "@/lib/server/market/versions/list-versions";
import { multiplyMarket } from "./multiply-market";
import { freePort, runProduct, type Usage } from "./run-product";
import { Visitor } from "./visitor";

const TARGETS = { seconds: 30, megabytes: 1024, tenfoldRatio: 12, tenfoldMegabytes: 2048, pageMs: 1000 };
const BETWEEN_PAGES_MS = 250;

type Page = () => Promise<number>;

interface Run extends Usage {
  /** The slowest answer of the Data page while the import ran. */
  slowestPageMs: number;
}

/** Signs in, and gives a way to time the Data page. */
async function dataPageOf(origin: string, account: { email: string; password: string }): Promise<Page> {
  const visitor = await new Visitor(origin).signIn(account);
  return async () => {
    const start = performance.now();
    const page = await visitor.open("/data");
    if (!page.includes("Drop files here")) throw new Error("The Data page was not shown.");
    return performance.now() - start;
  };
}

/** Asks for the page again and again until the import is saved. The first page after that waits for the new data. */
async function pagesDuring(work: Promise<unknown>, page: Page): Promise<{ during: number[]; after: number }> {
  let ended = false;
  const end = (): boolean => (ended = true);
  work.then(end, end);
  const during: number[] = [];
  for (;;) {
    const time = await page();
    if (ended || (await listVersions()).length > 0) return { during, after: Math.max(time, await page()) };
    during.push(time);
    await pause(BETWEEN_PAGES_MS);
  }
}

async function importWhileServing(data: string, workspace: string): Promise<Run> {
  const account = { email: "bench@example.com", password: randomUUID() };
  await openWorkspace(workspace);
  await createFirstAdministrator({ name: "Benchmark", ...account });
  const port = await freePort();
  const server = runProduct("serve", "--workspace", workspace, "--port", String(port));
  try {
    await server.printed("is ready");
    const page = await dataPageOf(`http://localhost:${port}`, account);
    await page();
    const importing = runProduct("import", data, "--workspace", workspace).ended;
    const { during, after } = await pagesDuring(importing, page);
    const usage = await importing;

    const files = (await listVersions()).flatMap((version) => version.files);
    const fix = path.join(workspace, "fix.csv");
    writeFileSync(fix, `date,symbol,close\n${files.findLast(({ kind }) => kind === "prices")?.lastDate},A,1.5\n`);
    await runProduct("import", fix, "--workspace", workspace).ended;
    const afterFix = await page();

    const ms = (time = 0): string => `${formatNumber(time)} ms`;
    const sorted = during.toSorted((left, right) => left - right);
    const rows = formatNumber(files.reduce((total, { rowCount }) => total + rowCount, 0));
    console.log(
      `\nImport of ${rows} rows: ${usage.seconds.toFixed(1)} s by the clock, ${usage.cpuSeconds.toFixed(1)} s of CPU, at most ${formatNumber(usage.peakMegabytes)} MB`,
    );
    console.log(
      `  The Data page meanwhile: median ${ms(sorted[sorted.length >> 1])}, slowest ${ms(sorted.at(-1))} of ${sorted.length}`,
    );
    console.log(`  The first page after it: ${ms(after)}; after one corrected close: ${ms(afterFix)}`);
    return { ...usage, slowestPageMs: sorted.at(-1) ?? 0 };
  } finally {
    console.log(`  The web server: at most ${formatNumber((await server.stop()).peakMegabytes)} MB`);
    await closeWorkspace();
  }
}

/** Other programs stretch the clock, and helper threads add to CPU time. */
const cost = ({ seconds, cpuSeconds }: Usage): number => Math.min(seconds, cpuSeconds);

function judge(run: Run, seconds: number, megabytes: number, allowance: string): boolean {
  const met = cost(run) <= seconds && run.peakMegabytes < megabytes && run.slowestPageMs < TARGETS.pageMs;
  console.log(
    `  ${met ? "Within" : "NOT within"} the targets: ${allowance}, ${formatNumber(megabytes)} MB, and every page in ${formatNumber(TARGETS.pageMs)} ms`,
  );
  return met;
}

/** Imports the market into an empty workspace that is being served, and then ten times as much. */
export async function measureImport(folder: string): Promise<boolean> {
  const scratch = mkdtempSync(path.join(tmpdir(), "plumbline-bench-"));
  try {
    const usual = await importWhileServing(folder, path.join(scratch, "usual"));
    const met = judge(usual, TARGETS.seconds, TARGETS.megabytes, `${TARGETS.seconds} s`);
    const data = path.join(scratch, "data");
    mkdirSync(data);
    multiplyMarket(folder, 10, data);
    const large = await importWhileServing(data, path.join(scratch, "tenfold"));
    const allowance = `${TARGETS.tenfoldRatio} times as long (it took ${(cost(large) / cost(usual)).toFixed(1)})`;
    return judge(large, cost(usual) * TARGETS.tenfoldRatio, TARGETS.tenfoldMegabytes, allowance) && met;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
