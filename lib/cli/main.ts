import { CommanderError } from "commander";
import { isRefusal } from "@/lib/core/problems";
import { ENGINE_VERSION } from "@/lib/engine/version";
import manifest from "@/package.json";
import { Command } from "./command";
import { addBacktestCommand } from "./commands/backtest";
import { addCheckCommand } from "./commands/check";
import { addLevelsCommand } from "./commands/levels";
import { addListCommand } from "./commands/list";
import { addReadCommand } from "./commands/read";
import { addReplaceCommand } from "./commands/replace";
import { addReviewCommand } from "./commands/review";
import { addScheduleCommand } from "./commands/schedule";
import { ignoreClosedPipe, printBug, printRefusal } from "./output";
import { addWorkspaceCommands } from "./workspace/commands";
import { addProofCommands } from "./workspace/proof-commands";
import { addReplayCommand } from "./workspace/replay-command";

const RESULT = 0;
const REFUSED = 1;
const WRONG_CALL = 2;

const AFTERWORD = `
Run "plumbline help COMMAND" for a command's options and examples.

Exit status: 0 with a result, breaches included; 1 for refused input or rules
that cannot be met; 2 for a wrong call.`;

function createProgram(): Command {
  // Commands inherit these settings, so they come before any is added.
  const program = new Command("plumbline")
    .description("Exact rankings, weights, checks and levels for index committees.")
    .version(`Plumbline ${manifest.version}, engine ${ENGINE_VERSION}`, "--version", "show the version")
    .exitOverride()
    .showHelpAfterError("Add --help to see how it is called.")
    .addHelpText("after", AFTERWORD);
  addListCommand(program);
  addScheduleCommand(program);
  addReviewCommand(program);
  addReplaceCommand(program);
  addCheckCommand(program);
  addLevelsCommand(program);
  addBacktestCommand(program);
  addReadCommand(program);
  addWorkspaceCommands(program);
  addReplayCommand(program);
  addProofCommands(program);
  return program;
}

/** Runs one command, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  ignoreClosedPipe();
  try {
    await createProgram().parseAsync(args, { from: "user" });
    return RESULT;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? RESULT : WRONG_CALL;
    if (isRefusal(error)) printRefusal(error.view);
    else printBug(error);
    return REFUSED;
  }
}
