import { userInfo } from "node:os";
import path from "node:path";
import { Refusal } from "@/lib/core/problems";
import { openWorkspace, workspaceExists } from "@/lib/server/host/workspace/open-workspace";
import { describeLocation, isPostgres } from "@/lib/server/platform/settings";
import type { Actor } from "@/lib/workflow/roles";

export interface WorkspaceOptions {
  workspace: string;
  json?: boolean;
}

/** `npm start` runs in the project's folder, but a path means what it meant where it was typed. */
export function typedPath(folder: string): string {
  if (isPostgres(folder)) return folder;
  return path.resolve((process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) || ".", folder);
}

export async function requireWorkspace(location: string): Promise<void> {
  if (await workspaceExists(location)) return;
  throw new Refusal(
    "not-found",
    `There is no workspace in ${describeLocation(location)}. Check its name, or make one with "serve" or "import".`,
  );
}

export async function openExisting(location: string): Promise<void> {
  await requireWorkspace(location);
  await openWorkspace(location);
}

/** Whoever can open the database's file can do anything to it, so the command line asks for no password. */
export function commandLineActor(): Actor {
  return { id: null, name: `Command line (${userInfo().username})`, roles: ["administrator"] };
}
