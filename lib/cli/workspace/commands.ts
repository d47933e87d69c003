import { Option } from "commander";
import type { Command } from "../command";
import { parseDate, withJsonOption } from "../options";
import { withReadingOptions } from "../reading-options";
import type { CloseOptions } from "./close";
import type { WorkspaceOptions } from "./open";
import { parsePort } from "./port";
import type { RecoverOptions } from "./recover";
import type { ServeOptions } from "./serve";
import { workspaceOption } from "./workspace-option";

// Each is loaded when it is called, so that the commands on files never load the database or the web server.
export function addWorkspaceCommands(program: Command): void {
  const onWorkspace = (name: string, description: string): Command =>
    program.command(name).description(description).addOption(workspaceOption());

  program
    .command("serve")
    .description("Serve a workspace in the browser; with none, the sample")
    .addOption(workspaceOption({ required: false }))
    .addOption(
      new Option("--port <number>", "3000, or the next free one, unless given").env("PORT").argParser(parsePort),
    )
    .option("--host <name>", "the address to listen on", "localhost")
    .option("--no-worker", "leave long work to `worker` processes")
    .addOption(
      new Option("--public-only", "serve only the public site, beside the committee's server")
        .implies({ worker: false })
        .conflicts("resetSample"),
    )
    .addOption(new Option("--reset-sample", "start the sample's story again").conflicts("workspace"))
    .examples("serve", "serve --workspace committee --port 8080")
    .action(async (options: ServeOptions) => (await import("./serve")).serve(options));

  onWorkspace("sample", "Write the sample, an invented market in mid-story, into an empty workspace")
    .examples("sample --workspace practice")
    .action(async (options: WorkspaceOptions) => (await import("./sample")).sample(options));

  withReadingOptions(withJsonOption(program.command("import")))
    .description("Import files into a workspace, all or none")
    .argument("<path...>", "files, or folders of files")
    .addOption(workspaceOption())
    .examples("import securities.csv prices/ --workspace committee")
    .action(async (paths: string[], options: WorkspaceOptions) =>
      (await import("./import")).importPaths(paths, options),
    );

  withJsonOption(program.command("close"))
    .description("Close every launched index through a date")
    .addOption(workspaceOption())
    .requiredOption("--through <date>", "the last day to close", parseDate)
    .option("--accept-defaults", "in a rehearsal, take each unannounced scheduled change as calculated")
    .examples("close --through 2025-09-12 --workspace committee")
    .action(async (options: CloseOptions) => (await import("./close")).close(options));

  onWorkspace(
    "worker",
    "Run a workspace's imports, closes, scheduled changes, backtests and timed releases. `serve` starts one for itself",
  )
    .addHelpText("after", "\nExample:\n  DATABASE_URL=postgresql://plumbline@db.example.com/plumbline plumbline worker")
    .action(async (options: WorkspaceOptions) => (await import("./worker")).work(options));

  onWorkspace("recover", "Print a link that sets a new password, for somebody whom no administrator can help")
    .argument("<email>", "the account's address")
    .option("--two-factor", "also turn off the account's two-factor codes")
    .examples("recover admin@example.com --workspace committee")
    .action(async (email: string, options: RecoverOptions) => (await import("./recover")).recover(email, options));

  onWorkspace("backup", "Write the whole workspace to one file, even while it is served")
    .argument("<file>", "a new file")
    .examples("backup 2026-03-05.backup --workspace committee")
    .action(async (file: string, options: WorkspaceOptions) => (await import("./backups")).backup(file, options));

  onWorkspace("restore", "Fill an empty workspace from a backup, of either database")
    .argument("<file>", "a file that `backup` wrote")
    .examples("restore 2026-03-05.backup --workspace restored")
    .action(async (file: string, options: WorkspaceOptions) => (await import("./backups")).restore(file, options));
}
