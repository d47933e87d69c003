import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { formatNumber } from "@/lib/core/format-number";
import { defined } from "@/lib/core/invariant";
import { groupBy } from "@/lib/core/order";
import { createUser } from "@/lib/server/accounts/people/create-user";
import { setPublicIndices } from "@/lib/server/decisions/announcements/set-public-indices";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { browsingSteps, type Choose, type Group, type Step } from "./browsing";
import { multiplyMarket } from "./multiply-market";
import { furtherImports, rehearseYear } from "./rehearsal";
import { freePort, runProduct } from "./run-product";
import { Visitor } from "./visitor";
import { ACTOR } from "./workspace";

const PEOPLE = 25;
const READING_MS = { least: 1000, most: 5000 };
const POLL_MS = 20_000;
/** After an import the servers take in its data, and prepare their pages again. */
const SETTLE_MS = 30_000;
const TARGET_MS: Partial<Record<Group, number>> = { pages: 200, previews: 200, "public pages": 50 };
const TARGET_MEGABYTES = 1024;

type Answer = Pick<Step, "group" | "name"> & { start: number; ms: number };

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

/** Gives when each began, and when it was saved. */
async function importInTurn(imports: string[][], workspace: string): Promise<{ began: number; saved: number }[]> {
  const spans = [];
  await pause(SETTLE_MS * 2);
  for (const files of imports) {
    const began = performance.now();
    const running = runProduct("import", ...files, "--workspace", workspace);
    await running.printed(" of prices");
    spans.push({ began, saved: performance.now() });
    await Promise.all([running.ended, pause(SETTLE_MS)]);
  }
  return spans;
}

function percentile(answers: Answer[], share: number): number {
  const sorted = answers.map(({ ms }) => ms).sort((left, right) => left - right);
  return defined(sorted[Math.ceil(sorted.length * share) - 1], "an answer");
}

function report(answers: Answer[], targets: typeof TARGET_MS = {}): boolean {
  const ms = (own: Answer[], share: number): string => `${formatNumber(percentile(own, share))} ms`;
  const verdicts = [...groupBy(answers, ({ group }) => group)].map(([group, own]) => {
    const target = targets[group];
    const met = !target || percentile(own, 0.95) <= target;
    const verdict = target ? `; ${met ? "" : "NOT "}within the target of ${target} ms` : "";
    console.log(
      `  ${own.length} ${group}: median ${ms(own, 0.5)}, 95th percentile ${ms(own, 0.95)}, slowest ${ms(own, 1)}${verdict}`,
    );
    const kinds = [...groupBy(own, ({ name }) => name)].sort(([, a], [, b]) => percentile(b, 1) - percentile(a, 1));
    for (const [name, those] of kinds.slice(0, 4))
      console.log(`    ${name}: median ${ms(those, 0.5)}, slowest ${ms(those, 1)} of ${those.length}`);
    return met;
  });
  return verdicts.every(Boolean);
}

async function browseWhileImporting(imports: string[][], workspace: string): Promise<boolean> {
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

  const servers = {
    "committee's": runProduct("serve", "--workspace", workspace, "--port", String(port)),
    public: runProduct("serve", "--workspace", workspace, "--port", String(publicPort), "--public-only"),
  };
  let met = false;
  try {
    await Promise.all(Object.values(servers).map((server) => server.printed("is ready")));
    const people: Visitor[] = [];
    for (const account of accounts) people.push(await new Visitor(`http://localhost:${port}`).signIn(account));
    const importing = importInTurn(imports, workspace);
    const answers = await browseDuring(importing, people, steps);
    const spans = await importing;
    const seconds = spans.reduce((total, { began, saved }) => total + saved - began, 0) / 1000;
    console.log(`${PEOPLE} people, during ${spans.length} imports of ${seconds.toFixed(0)} s in all:`);
    met = report(
      answers.filter(({ start }) => spans.some(({ began, saved }) => start >= began && start < saved)),
      TARGET_MS,
    );
    console.log(`In the ${SETTLE_MS / 1000} s after each:`);
    report(answers.filter(({ start }) => spans.some(({ saved }) => start >= saved && start < saved + SETTLE_MS)));
  } finally {
    for (const [name, stopped] of Object.entries(servers).map(([name, { stop }]) => [name, stop()] as const)) {
      const { peakMegabytes } = await stopped;
      const fits = peakMegabytes < TARGET_MEGABYTES;
      console.log(`  The ${name} server: at most ${formatNumber(peakMegabytes)} MB; ${fits ? "" : "NOT "}under 1 GB`);
      met &&= fits;
    }
  }
  return met;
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
    return await browseWhileImporting(imports, path.join(scratch, "served"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
