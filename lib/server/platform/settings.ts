import { homedir } from "node:os";
import path from "node:path";
import { defined } from "@/lib/core/problems";

// Settings travel in the environment, which the web server's bundles and the job worker all share.

/** The folder that Plumbline is installed in. */
export function productRoot(): string {
  return process.env.PLUMBLINE_ROOT ?? process.cwd();
}

/** A folder with an embedded database, or the address of a PostgreSQL one. The address may hold a password. */
export function workspaceLocation(): string {
  return defined(process.env.PLUMBLINE_WORKSPACE, "the workspace (start with `npm start` or `plumbline serve`)");
}

export function isPostgres(location: string = workspaceLocation()): boolean {
  return /^postgres(ql)?:\/\//.test(location);
}

/** For messages: never with a password. */
export function describeLocation(location: string = workspaceLocation()): string {
  if (!isPostgres(location)) return location;
  const address = URL.canParse(location) ? new URL(location) : null;
  return address
    ? `the database ${address.pathname.slice(1)} on ${address.host || "this machine"}`
    : "the database of DATABASE_URL";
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

/** True only under `npm run dev`. The `plumbline` command clears the variable, so no setting can turn it on. */
export const inDevelopment = (): boolean => process.env.PLUMBLINE_DEVELOPMENT === "1";
