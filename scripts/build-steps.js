import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, run, SetupError, unlessFresh } from "./steps.js";

const INSTALL_STAMP = "node_modules/.plumbline-stamp";
const GENERATED = "lib/server/database/generated";
const LIBRARIES = ["package.json", "package-lock.json"];

/** @param {string} file A file of an installed package. */
export function installed(file) {
  try {
    const [name = "", ...rest] = file.split(/(?<!^@[^/]*)\//);
    return path.join(path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), ...rest);
  } catch {
    throw new SetupError("Plumbline's libraries are not installed. Run `npm ci` in its folder.");
  }
}

export async function ensureInstalled() {
  await unlessFresh(INSTALL_STAMP, ["package-lock.json"], () => {
    console.error("Installing libraries. This takes a minute or so, once.");
    run("Installing", "npm", ["ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"]);
  });
}

/** After an install that the user ran, so that `npm start` does not repeat it. */
export async function noteInstalled() {
  if (existsSync(path.join(ROOT, "node_modules/vitest")))
    await unlessFresh(INSTALL_STAMP, ["package-lock.json"], () => {});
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

/** Bundles the command line, and gives the address of its entry. */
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
  return pathToFileURL(path.join(ROOT, "dist/main.js"));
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
  });
}
