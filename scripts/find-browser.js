import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { installed } from "./build-steps.js";
import { SetupError } from "./steps.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe",
];

const WHAT_TO_INSTALL = `The browser tests need Chromium or Chrome, and none could be found or fetched. Do one of these:
  sudo apt-get install chromium       (Debian)
  npx playwright install chromium     (anywhere with a way out to the internet)
  PLUMBLINE_BROWSER=/path/to/chrome npm test`;

/** @returns {Promise<string | undefined>} */
async function findBrowser() {
  const { chromium } = await import("@playwright/test");
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((file) => existsSync(file));
}

/** @returns {[string, string[]][][]} The ways to get a browser, each a list of commands. */
function waysToInstall() {
  const canUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  /** @type {[string, string[]][]} */
  const apt = [
    ["apt-get", ["update", "-qq"]],
    ["apt-get", ["install", "-y", "-qq", "chromium"]],
  ];
  return [
    ...(canUseApt ? [apt] : []),
    [[process.execPath, [installed("@playwright/test/cli.js"), "install", "chromium"]]],
  ];
}

/** The browser that the user names, else one on this machine, else one fetched now. */
export async function ensureBrowser() {
  const named = process.env.PLUMBLINE_BROWSER ?? process.env.CHROME_PATH;
  if (named && !existsSync(named))
    throw new SetupError(`There is no browser at ${named}. Correct PLUMBLINE_BROWSER or CHROME_PATH.`);
  let browser = named ?? (await findBrowser());
  for (const commands of waysToInstall()) {
    if (browser) break;
    console.error("Getting Chromium for the browser tests.");
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    for (const [program, args] of commands) spawnSync(program, args, { stdio: ["ignore", 2, 2], env });
    browser = await findBrowser();
  }
  if (!browser) throw new SetupError(WHAT_TO_INSTALL);
  return browser;
}
