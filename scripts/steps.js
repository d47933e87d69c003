// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url)).replace(/[\\/]$/, "");

/** An installed package comes built, and without its sources. */
export const PACKAGED = !existsSync(path.join(ROOT, "lib"));

/** A failure that the user can fix, shown without a stack trace. */
export class SetupError extends Error {}

/**
 * Refuses a Node that `engines` in package.json leaves out. Each range there is `^X.Y.0` or `>=X.Y.0`.
 * @param {string} version
 */
export function checkNode(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const { engines } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
  const ranges = [...engines.node.matchAll(/(\^|>=)(\d+)\.(\d+)/g)].map(([, sign, first, second]) => ({
    name: sign === "^" ? `${first}.${second}+` : `${first}.${second} or later`,
    fits: major === Number(first) ? minor >= Number(second) : sign === ">=" && major > Number(first),
  }));
  if (ranges.some(({ fits }) => fits)) return;
  const supported = ranges.map(({ name }) => name).join(", ");
  throw new SetupError(
    `Plumbline runs on Node ${supported}. This is ${version}. Install the newest LTS release of Node.`,
  );
}

/** @param {() => Promise<void>} script */
export async function runScript(script) {
  try {
    checkNode(process.versions.node);
    await script();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/**
 * Runs a program in the project's root. Unless its output is the result, it goes to standard error.
 * @param {string} what
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, quiet?: boolean, toStdout?: boolean }} [options]
 */
export function run(what, program, args, { env = {}, quiet = false, toStdout = false } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: quiet ? "pipe" : ["ignore", toStdout ? 1 : 2, 2],
    shell: process.platform === "win32" && program === "npm",
  });
  if (status !== 0)
    throw new SetupError(`${stdout ?? ""}${stderr ?? ""}${what} failed. ${error?.message ?? "See above."}`);
}

/**
 * @param {string} entry
 * @returns {string[]}
 */
function filesUnder(entry) {
  const full = path.join(ROOT, entry);
  if (!existsSync(full) || /\.test\.ts$|generated(-postgres)?$/.test(entry)) return [];
  if (!statSync(full).isDirectory()) return [entry];
  return readdirSync(full)
    .sort()
    .flatMap((name) => filesUnder(`${entry}/${name}`));
}

/** @param {string[]} sources */
function fingerprint(sources) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesUnder)) hash.update(file).update(readFileSync(path.join(ROOT, file)));
  return hash.digest("hex");
}

/**
 * Does a step unless its stamp shows that it was done with these very sources.
 * @param {string} stamp
 * @param {string[]} sources
 * @param {() => void | Promise<void>} step
 */
export async function unlessFresh(stamp, sources, step) {
  const file = path.join(ROOT, stamp);
  const current = fingerprint(sources);
  if (existsSync(file) && readFileSync(file, "utf8") === current) return;
  await step();
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, current);
}
