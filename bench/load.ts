import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { defined } from "@/lib/core/problems";
import { createUser } from "@/lib/server/accounts/people/create-user";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import type { MenuCounts } from "@/lib/views/desk/today";
import { browsingSteps, type Choose, type Step } from "./browsing";
import { reportAnswers, reportMemory, TARGETS, type Answer, type Targets } from "./load-report";
import { multiplyMarket } from "./multiply-market";
import { furtherImports, rehearseYear } from "./rehearsal";
import { freePort, runProduct } from "./run-product";
import { Visitor } from "./visitor";
import { ACTOR } from "./workspace";

const PEOPLE = 25;
const READING_MS = { least: 1000, most: 5000 };
const POLL_MS = 20_000;
const AFTER_IMPORT_MS = 30_000;
/** Pages show the last version of the data until the new one has loaded, so the time after that move is judged too. */
const AFTER_MOVE_MS = 10_000;
const LOOK_FOR_MOVE_MS = 1000;

interface ImportTimes {
  began: number;
  saved: number;
  /** When pages first showed it. */
  shown: number;
  peakMegabytes: number;
}

/** Each person reads for a while and takes a step at random, until `work` ends. */
async function browseDuring(work: Promise<unknown>, people: Visitor[], steps: Step[]): Promise<Answer[]> {
  const answers: Answer[] = [];
  let ended = false;
  const browse = async (person: Visitor, position: number): Promise<void> => {
    const random = xoroshiro128plus((position + 1) * 7919);
    random.jump();
    const choose: Choose = (items) => defined(items[uniformInt(random, 0, items.length - 1)], "a choice");
    for (;;) {
      await pause(uniformInt(random, READING_MS.least, READING_MS.most));
      if (ended) return;
      const { group, name, take } = choose(steps);
      const start = performance.now();
      await take(person, choose);
      answers.push({ group, name, start, ms: performance.now() - start });
    }
  };
  // Their menus ask for their counts, which nobody waits for.
  const poll = async (): Promise<void> => {
    for (let turn = 0; !ended; turn += 1)
      await Promise.all([people[turn % people.length]?.open("/api/menu"), pause(POLL_MS / people.length)]);
  };
  try {
    await Promise.all([work.finally(() => (ended = true)), poll(), ...people.map(browse)]);
  } finally {
    ended = true;
  }
  return answers;
}

async function importInTurn(imports: string[][], workspace: string, watcher: Visitor): Promise<ImportTimes[]> {
  const shownVersion = async (): Promise<number> =>
    (JSON.parse(await watcher.open("/api/menu")) as { value: MenuCounts }).value.dataVersion;
  const times: ImportTimes[] = [];
  await pause(AFTER_IMPORT_MS * 2);
  for (const files of imports) {
    const [before, began] = [await shownVersion(), performance.now()];
    const running = runProduct("import", ...files, "--workspace", workspace);
    await running.printed(" of prices");
    const [saved, after] = [performance.now(), pause(AFTER_IMPORT_MS)];
    while ((await shownVersion()) === before) await pause(LOOK_FOR_MOVE_MS);
    const shown = performance.now();
    const [{ peakMegabytes }] = await Promise.all([running.ended, after, pause(AFTER_MOVE_MS)]);
    times.push({ began, saved, shown, peakMegabytes });
  }
  return times;
}

function reportPeriods(answers: Answer[], imports: ImportTimes[], targets: Targets): boolean {
  const seconds = (ms: number): string => (ms / 1000).toFixed(0);
  console.log(
    `${PEOPLE} people. Imports took ${imports.map(({ began, saved }) => seconds(saved - began)).join(", ")} s.`,
  );
  console.log(`Pages showed each ${imports.map(({ saved, shown }) => seconds(shown - saved)).join(", ")} s later.`);
  const periods: Record<string, (times: ImportTimes) => [from: number, until: number]> = {
    "During the imports": ({ began, saved }) => [began, saved],
    [`In the ${seconds(AFTER_IMPORT_MS)} s after each`]: ({ saved }) => [saved, saved + AFTER_IMPORT_MS],
    [`From each until ${seconds(AFTER_MOVE_MS)} s after pages show it`]: ({ saved, shown }) => [
      saved,
      shown + AFTER_MOVE_MS,
    ],
  };
  const verdicts = Object.entries(periods).map(([name, periodOf]) => {
    console.log(`${name}:`);
    const within = ({ start }: Answer): boolean =>
      imports.map(periodOf).some(([from, until]) => start >= from && start < until);
    return reportAnswers(answers.filter(within), targets);
  });
  return verdicts.every(Boolean);
}

async function browseWhileImporting(imports: string[][], workspace: string, targets: Targets): Promise<boolean> {
  await openWorkspace(workspace);
  await setPublicIndices(ACTOR, { symbols: await launchedSymbols() });
  const accounts = Array.from({ length: PEOPLE }, (_, at) => ({ email: `${at}@example.com`, password: randomUUID() }));
  for (const account of accounts)
    await createUser(
      ACTOR,
      { ...account, name: account.email, roles: ["analyst", "member", "publisher"] },
      recountOpenProposals,
    );
  const [port, publicPort] = await Promise.all([freePort(), freePort()]);
  const steps = await browsingSteps(new Visitor(`http://localhost:${publicPort}`));
  await closeWorkspace();

  const server = runProduct("serve", "--workspace", workspace, "--port", String(port));
  const publicServer = runProduct("serve", "--workspace", workspace, "--port", String(publicPort), "--public-only");
  try {
    await Promise.all([server.printed("is ready"), publicServer.printed("is ready")]);
    const people: Visitor[] = [];
    for (const account of accounts) people.push(await new Visitor(`http://localhost:${port}`).signIn(account));
    const importing = importInTurn(imports, workspace, defined(people[0], "a person"));
    const answers = await browseDuring(importing, people, steps);
    const times = await importing;
    const isQuick = reportPeriods(answers, times, targets);
    const [used, usedInPublic] = await Promise.all([server.stop(), publicServer.stop()]);
    const peaks = {
      "The committee's server": used.peakMegabytes,
      "The worker": defined(used.workerMegabytes, "the worker's memory"),
      "The public server": usedInPublic.peakMegabytes,
      "An import": Math.max(...times.map(({ peakMegabytes }) => peakMegabytes)),
    };
    return reportMemory(peaks, targets) && isQuick;
  } finally {
    await Promise.all([server.stop(), publicServer.stop()]);
  }
}

/** With `keep`, the rehearsed workspace stays in that folder for later runs. */
export async function measureLoad(folder: string, times: number, keep?: string): Promise<boolean> {
  const scratch = mkdtempSync(path.join(tmpdir(), "plumbline-bench-"));
  const data = times === 1 ? folder : path.join(keep ?? scratch, `data-${times}`);
  const rehearsed = path.join(keep ?? scratch, `year-${times}`);
  try {
    if (!existsSync(data)) {
      mkdirSync(data, { recursive: true });
      multiplyMarket(folder, times, data);
    }
    if (!existsSync(rehearsed)) await rehearseYear(data, rehearsed);
    cpSync(rehearsed, path.join(scratch, "served"), { recursive: true });
    // Short imports need to be many, to see enough answers.
    const imports = furtherImports(data, scratch, times === 1 ? 4 : 8);
    return await browseWhileImporting(
      imports,
      path.join(scratch, "served"),
      TARGETS[times === 1 ? "market" : "tenfold"],
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
