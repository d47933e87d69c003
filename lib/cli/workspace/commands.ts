import type { Command } from "commander";

export const addWorkspaceCommands: (program: Command) => void = () => undefined;
