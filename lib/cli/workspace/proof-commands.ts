import { InvalidArgumentError } from "commander";
import { HASH_FIX, HASH_START } from "@/lib/views/proof/proof";
import type { Command } from "../command";
import { withJsonOption } from "../options";
import type { WorkspaceOptions } from "./open";
import type { VerifyOptions } from "./verify";
import { workspaceOption } from "./workspace-option";

function parseHash(text: string): string {
  if (HASH_START.test(text.toLowerCase())) return text.toLowerCase();
  throw new InvalidArgumentError(HASH_FIX);
}

export function addProofCommands(program: Command): void {
  withJsonOption(program.command("verify"))
    .description("Check an evidence bundle, an exported audit log or a whole workspace; exit 1 on any fault")
    .argument("[file]", "an evidence bundle or a whole audit log, which needs no workspace")
    .addOption(workspaceOption({ required: false }))
    .option("--head <hash>", "an audit event's hash that you saved earlier, which must still be in the log", parseHash)
    .examples("verify evidence-HGX-0003.zip", "verify --workspace committee --head 9f2c41d07b6e")
    .action(async (file: string | undefined, options: VerifyOptions, command: Command) => {
      const named = command.getOptionValueSource("workspace") === "cli";
      if (file === undefined ? options.workspace === undefined : named)
        command.error("error: give either a file or --workspace");
      await (await import("./verify")).verify(file, options);
    });

  program
    .command("evidence")
    .description("Export a decision as an evidence bundle")
    .argument("<decision>", "the reference of its announcement, or the proposal's id")
    .argument("[file]", "where to write it; else under its own name, here")
    .addOption(workspaceOption())
    .examples("evidence HGX-0003 --workspace committee")
    .action(async (decision: string, file: string | undefined, options: WorkspaceOptions) =>
      (await import("./evidence")).evidence(decision, file, options),
    );
}
