import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { nameExternalsPlainly } from "./externals.js";
import { ROOT, run, SetupError, unlessFresh } from "./steps.js";

const GENERATED = "lib/server/platform/database/generated";
const LIBRARIES = ["package.json", "package-lock.json"];

/** @param {string} file A file of an installed package. */
export function installed(file) {
  try {
    const [name = "", ...rest] = file.split(/(?<!^@[^/]*)\//);
    return path.join(path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), ...rest);
  } catch {
    throw new SetupError("Plumbline's libraries are not installed. Run `npm ci --include=dev` in its folder.");
  }
}

/** @param {string} lockfile */
function packagesIn(lockfile) {
  const file = path.join(ROOT, lockfile);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

/** By npm's own record of what it installed, so that an install that the user ran is not repeated. */
export function ensureInstalled() {
  const present = packagesIn("node_modules/.package-lock.json");
  const complete = Object.entries(packagesIn("package-lock.json")).every(
    ([place, { version, optional }]) => place === "" || optional || present[place]?.version === version,
  );
  if (complete) return;
  console.error("Installing libraries. This takes a minute or so, once.");
  run("Installing", "npm", ["ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"], {
    // `npm pack --dry-run` would pass its setting on.
    env: { npm_config_dry_run: "false" },
  });
}

/** @param {string} schema */
function generateClient(schema) {
  run(
    "Generating the database client",
    process.execPath,
    [installed("prisma/build/index.js"), "generate", "--schema", schema],
    {
      // Generating never runs the schema engine, but would download one unless it is given a program.
      env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
      quiet: true,
    },
  );
}

/** A client is tied to one database, so the same models are generated once for each. */
async function ensureDatabaseClient() {
  await unlessFresh(`${GENERATED}/.stamp`, ["prisma", ...LIBRARIES], () => {
    generateClient("prisma");
    const copy = path.join(ROOT, "dist/postgres-schema");
    rmSync(copy, { recursive: true, force: true });
    cpSync(path.join(ROOT, "prisma/models"), copy, { recursive: true });
    const schema = readFileSync(path.join(ROOT, "prisma/schema.prisma"), "utf8");
    writeFileSync(
      path.join(copy, "schema.prisma"),
      schema.replace('"sqlite"', '"postgresql"').replace(`../${GENERATED}`, `../../${GENERATED}-postgres`),
    );
    generateClient(copy);
  });
}

/** Bundles the command line into dist/. */
export async function ensureCommandLine() {
  await ensureDatabaseClient();
  await unlessFresh("dist/.stamp", ["lib", "prisma", ...LIBRARIES], async () => {
    const { build } = await import("esbuild");
    const { outputFiles } = await build({
      absWorkingDir: ROOT,
      entryPoints: { main: "lib/cli/main.ts" },
      alias: { "@": "./" },
      outdir: "dist",
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      format: "esm",
      target: "node20",
      write: false,
    });
    mkdirSync(path.join(ROOT, "dist"), { recursive: true });
    // Renamed into place, the entry last, so that a command running meanwhile never reads half a bundle.
    for (const file of outputFiles.toSorted(
      (a, b) => Number(a.path.endsWith("main.js")) - Number(b.path.endsWith("main.js")),
    )) {
      writeFileSync(`${file.path}.${process.pid}`, file.contents);
      renameSync(`${file.path}.${process.pid}`, file.path);
    }
  });
}

export async function ensureWebApp() {
  await ensureDatabaseClient();
  const sources = [
    "app",
    "components",
    "lib",
    "public",
    "prisma",
    "next.config.js",
    "instrumentation-client.ts",
    ...LIBRARIES,
  ];
  await unlessFresh(".next/.stamp", sources, () => {
    console.error("Building the web app. This takes under a minute, once.");
    run("Building", process.execPath, [installed("next/dist/bin/next"), "build"], {
      env: { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" },
    });
    nameExternalsPlainly(path.join(ROOT, ".next"));
  });
}
