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
import { launchedSymbols } from "@/lib/server/indices/load-index";
import { setPublicIndices } from "@/lib/server/notices/set-public-indices";
import { createUser } from "@/lib/server/users/create-user";
import { closeWorkspace, openWorkspace } from "@/lib/server/workspace/open-workspace";
import { browsingSteps, type Choose, type Group, type Step } from "./browsing";
import { multiplyMarket } from "./multiply-market";
import { rehearseYear } from "./rehearsal";
import { freePort, runProduct } from "./run-product";
import { Visitor } from "./visitor";
import { ACTOR } from "./workspace";

const PEOPLE = 25;
const READING_MS = { least: 1000, most: 5000 };
const WARM_UP_MS = 30_000;
/** The server takes in the new data only once it is saved, so that time is measured too. */
const AFTER_IMPORT_MS = 45_000;
const TARGET_MS: Partial<Record<Group, number>> = { pages: 200, previews: 200, "public pages": 50 };
const TARGET_MEGABYTES = 1024;

type Answer = Pick<Step, "group" | "name"> & { ms: number };

/** Each person reads for a while and takes a step at random, until `work` ends. */
async function browseDuring(work: Promise<unknown>, people: Visitor[], steps: Step[], seed: number): Promise<Answer[]> {
  const answers: Answer[] = [];
  let ended = false;
  const browse = async (person: Visitor, position: number): Promise<void> => {
    const random = xoroshiro128plus((seed * PEOPLE + position + 1) * 7919);
    random.jump();
    const choose: Choose = (items) => defined(items[uniformInt(random, 0, items.length - 1)], "a choice");
    for (;;) {
      await pause(uniformInt(random, READING_MS.least, READING_MS.most));
      if (ended) return;
      const { group, name, take } = choose(steps);
      const start = performance.now();
      await take(person, choose);
      answers.push({ group, name, ms: performance.now() - start });
    }
  };
  try {
    await Promise.all([work.finally(() => (ended = true)), ...people.map(browse)]);
  } finally {
    ended = true;
  }
  return answers;
}

function percentile(answers: Answer[], share: number): number {
  const sorted = answers.map(({ ms }) => ms).sort((left, right) => left - right);
  return defined(sorted[Math.ceil(sorted.length * share) - 1], "an answer");
}

function report(answers: Answer[]): boolean {
  const ms = (own: Answer[], share: number): string => `${formatNumber(percentile(own, share))} ms`;
  const verdicts = [...groupBy(answers, ({ group }) => group)].map(([group, own]) => {
    const target = TARGET_MS[group];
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

async function browseWhileImporting(data: string, workspace: string): Promise<boolean> {
  await openWorkspace(workspace);
  await setPublicIndices(ACTOR, { symbols: await launchedSymbols() });
  const accounts = Array.from({ length: PEOPLE }, (_, at) => ({ email: `${at}@example.com`, password: randomUUID() }));
  for (const account of accounts)
    await createUser(ACTOR, { ...account, name: account.email, roles: ["analyst", "member", "publisher"] });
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
    await browseDuring(pause(WARM_UP_MS), people, steps, 0);
    const importing = runProduct("import", data, "--workspace", workspace).ended;
    const answers = await browseDuring(
      importing.then(() => pause(AFTER_IMPORT_MS)),
      people,
      steps,
      1,
    );
    const { seconds } = await importing;
    console.log(`${PEOPLE} people, during an import of ${seconds.toFixed(0)} s and ${AFTER_IMPORT_MS / 1000} s more:`);
    met = report(answers);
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
    return await browseWhileImporting(data, path.join(scratch, "served"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
