import { homedir } from "node:os";
import path from "node:path";
import { defined } from "@/lib/core/invariant";

// Settings travel in the environment, which the web server's bundles and the job worker all share.

/** The folder that Plumbline is installed in. */
export function productRoot(): string {
  return process.env.PLUMBLINE_ROOT ?? process.cwd();
}

export function workspaceFolder(): string {
  return defined(process.env.PLUMBLINE_WORKSPACE, "the workspace (start with `npm start` or `plumbline serve`)");
}

/** Outside the installed package, so that an upgrade leaves it alone. */
export function sampleFolder(): string {
  return path.join(process.env.PLUMBLINE_HOME ?? path.join(homedir(), ".plumbline"), "sample");
}

/** The address that people reach the server at, with no slash at its end. */
export function publicUrl(): string {
  return (process.env.PLUMBLINE_URL ?? "http://localhost:3000").replace(/\/+$/, "");
}

/** Set where other machines can reach the server: creating the first administrator then takes this code. */
export function setupCode(): string | null {
  return process.env.PLUMBLINE_SETUP_CODE ?? null;
}
