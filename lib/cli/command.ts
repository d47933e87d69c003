import { Command as BaseCommand } from "commander";

export class Command extends BaseCommand {
  override createCommand(name?: string): Command {
    return new Command(name);
  }

  /** Ends its help with these calls. */
  examples(...calls: string[]): this {
    return this.addHelpText("after", `\nExamples:\n${calls.map((call) => `  plumbline ${call}`).join("\n")}`);
  }
}
