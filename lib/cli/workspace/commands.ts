import { Option, type Command } from "commander";
import { examples, parseDate, withJsonOption } from "../options";
import { withReadingOptions } from "../reading-options";
import type { CloseOptions } from "./close";
import type { WorkspaceOptions } from "./open";
import { parsePort } from "./port";
import type { ServeOptions } from "./serve";

const WORKSPACE = ["--workspace <dir>", "the folder that holds the workspace"] as const;

// Each is loaded when it is called, so that the commands on files never load the database or the web server.
export function addWorkspaceCommands(program: Command): void {
  program
    .command("serve")
    .description("Serve a workspace in the browser; with none, the sample")
    .option(...WORKSPACE)
    .addOption(
      new Option("--port <number>", "3000, or the next free one, unless given").env("PORT").argParser(parsePort),
    )
    .option("--host <name>", "the address to listen on", "localhost")
    .addOption(new Option("--reset-sample", "start the sample's story again").conflicts("workspace"))
    .addHelpText("after", examples("serve", "serve --workspace committee --port 8080"))
    .action(async (options: ServeOptions) => (await import("./serve")).serve(options));

  program
    .command("sample")
    .description("Write the sample, an invented market in mid-story, into an empty workspace")
    .requiredOption(...WORKSPACE)
    .addHelpText("after", examples("sample --workspace practice"))
    .action(async (options: WorkspaceOptions) => (await import("./sample")).sample(options));

  withReadingOptions(withJsonOption(program.command("import")))
    .description("Import files into a workspace, all or none")
    .argument("<path...>", "files, or folders of files")
    .requiredOption(...WORKSPACE)
    .addHelpText("after", examples("import securities.csv prices/ --workspace committee"))
    .action(async (paths: string[], options: WorkspaceOptions) =>
      (await import("./import")).importPaths(paths, options),
    );

  withJsonOption(program.command("close"))
    .description("Close every launched index through a date")
    .requiredOption(...WORKSPACE)
    .requiredOption("--through <date>", "the last day to close", parseDate)
    .option("--accept-defaults", "in a rehearsal, take each unannounced review as calculated")
    .addHelpText("after", examples("close --through 2025-09-12 --workspace committee"))
    .action(async (options: CloseOptions) => (await import("./close")).close(options));

  program
    .command("worker", { hidden: true })
    .description("Run a workspace's imports and closes. `serve` starts one for itself")
    .requiredOption(...WORKSPACE)
    .action(async (options: WorkspaceOptions) => (await import("./worker")).work(options));
}
