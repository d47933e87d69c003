import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { SAMPLE_ACCOUNTS as AS } from "@/lib/sample/story";
import { expect, test } from "../support/fixtures";
import { actAs, chooseFiles, csvFile } from "../support/steps";
import { COMMANDS, LASTING, SAMPLE, writeInputs } from "./commands";

const ROOT = path.resolve(import.meta.dirname, "../..");

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Each gives what `npm install` is told. */
const SOURCES: Record<string, (scratch: string) => string> = {
  "a packed file": (scratch) =>
    path.join(scratch, run(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch).trim()),
  "a git URL": (scratch) => {
    // A repository of the files as they stand, so that changes not yet committed are tested too.
    const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
    for (const file of files.filter((name) => name && existsSync(path.join(ROOT, name))))
      cpSync(path.join(ROOT, file), path.join(scratch, file));
    run(scratch, "git", "init");
    run(scratch, "git", "add", ".");
    run(scratch, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
    return `git+${pathToFileURL(scratch).href}`;
  },
};

const contentsOf = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (name) => `${name} ${statSync(path.join(folder, name)).mtimeMs}`,
  );

let scratch: string;
test.beforeEach(() => void (scratch = mkdtempSync(path.join(tmpdir(), "plumbline-package-"))));
test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));
test.use({ baseURL: "" });

for (const [source, prepare] of Object.entries(SOURCES)) {
  test(`installed from ${source}, it runs every command and serves the sample`, async ({ browser, watchConsole }) => {
    const [origin, folder] = [path.join(scratch, "origin"), path.join(scratch, "installed")];
    [origin, folder].forEach((each) => mkdirSync(each));
    run(folder, "npm", "install", "--prefix", ".", "--no-audit", "--no-fund", "--prefer-offline", prepare(origin));
    rmSync(origin, { recursive: true });
    const installed = path.join(folder, "node_modules/plumbline");
    const before = contentsOf(installed);
    await writeInputs(folder);

    const program = path.join(folder, "node_modules/.bin/plumbline");
    const env = { ...process.env, PLUMBLINE_HOME: path.join(folder, path.dirname(SAMPLE)), PLUMBLINE_DEBUG: "1" };
    const argsOf = (command: string) => `${command} ${COMMANDS[command]![0]}`.trim().split(" ");
    const plumbline = (...args: string[]) =>
      spawnSync(program, args, { cwd: folder, env, encoding: "utf8", maxBuffer: 2 ** 26 });

    const { version } = JSON.parse(readFileSync(path.join(installed, "package.json"), "utf8"));
    expect(plumbline("--version").stdout).toContain(`Plumbline ${version}, engine `);
    const offered = plumbline("--help")
      .stdout.split("Commands:")[1]!
      .match(/(?<=^ {2})[a-z][a-z-]+/gm)!;
    expect(Object.keys(COMMANDS).sort(), "Each command needs a row in commands.ts").toEqual(offered.sort());

    for (const [command, [, prints]] of Object.entries(COMMANDS).filter(([name]) => !LASTING.includes(name))) {
      const { status, stdout, stderr } = await test.step(command, () => plumbline(...argsOf(command)));
      expect.soft(status, `${command}: ${stderr}`).toBe(0);
      expect.soft(stdout, command).toMatch(prints);
    }

    symlinkSync(installed, path.join(folder, "link"));
    for (const place of ["node_modules/plumbline/record", "node_modules/record", "link/record"]) {
      const { status, stderr } = plumbline("import", "securities.csv", "--workspace", place);
      expect([status, stderr]).toEqual([1, expect.stringContaining("an upgrade would delete it")]);
    }

    for (const command of LASTING) {
      const child = spawn(program, argsOf(command), { cwd: folder, env });
      const closed = once(child, "close");
      let [output, log] = ["", ""];
      child.stdout.on("data", (text) => (output += text));
      child.stderr.on("data", (text) => (log += text));
      try {
        await expect.poll(() => output + log).toMatch(COMMANDS[command]![1]);
        const [, baseURL] = COMMANDS[command]![1].exec(output)!;
        if (!baseURL) continue;
        const page = watchConsole(await browser.newPage({ baseURL }));
        await actAs(page, AS.analyst, "/indices/HGX");
        await expect(page.locator(".recharts-line").first()).toBeVisible();
        // An import shows that the server's own worker runs.
        await page.goto("/data");
        await chooseFiles(page, csvFile("securities.csv", "symbol,name,exchange,type", "AAA,Alfa,NYSE,common"));
        await expect(page.getByText("Imported 1 file")).toBeVisible();
        await page.close();
      } finally {
        child.kill();
        await closed;
        expect.soft(log, command).not.toContain('"level":50');
      }
    }
    expect(contentsOf(installed), "It may be read-only, so nothing is written into the package").toEqual(before);
  });
}
