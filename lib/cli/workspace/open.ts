import { userInfo } from "node:os";
import path from "node:path";
import { Refusal } from "@/lib/core/problems";
import { openWorkspace, workspaceExists } from "@/lib/server/workspace/open-workspace";
import type { Actor } from "@/lib/workflow/roles";

export interface WorkspaceOptions {
  workspace: string;
  json?: boolean;
}

/** `npm start` runs in the project's folder, but a path means what it meant where it was typed. */
export function typedPath(folder: string): string {
  return path.resolve((process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) || ".", folder);
}

export async function openExisting(folder: string): Promise<void> {
  if (!workspaceExists(folder)) {
    throw new Refusal(
      "not-found",
      `There is no workspace in ${folder}. Check the folder, or make one with "serve" or "import".`,
    );
  }
  await openWorkspace(folder);
}

/** Whoever can open the database's file can do anything to it, so the command line asks for no password. */
export function commandLineActor(): Actor {
  return { id: null, name: `Command line (${userInfo().username})`, roles: ["administrator"] };
}
