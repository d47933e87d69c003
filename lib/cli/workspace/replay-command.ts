import { InvalidArgumentError } from "commander";
import type { Command } from "../command";
import { parseDate, withJsonOption } from "../options";
import type { ReplayOptions } from "./replay";
import { workspaceOption } from "./workspace-option";

function parseSpeed(text: string): number {
  if (/^\d{1,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError(
    "Write a whole number: 1 for the day as it ran, 60 for a minute a second, 0 for no waiting.",
  );
}

export function addReplayCommand(program: Command): void {
  withJsonOption(program.command("replay"))
    .description("Replay a day's trades into the indices that open on it")
    .argument("[file]", "trades, with the columns time, symbol and price")
    .addOption(workspaceOption())
    .option("--invented", "invent the trades instead, for indices in rehearsal")
    .option("--date <date>", "the day, where neither the file nor the indices settle it", parseDate)
    .option("--speed <times>", "how many times as fast as the day ran; 0 does not wait", parseSpeed, 0)
    .option("--index <symbol>", "also print every value of this index")
    .examples(
      "replay trades.csv --index HGX --workspace committee",
      "replay --invented --speed 60 --workspace practice",
    )
    .action(async (file: string | undefined, options: ReplayOptions, command: Command) => {
      if ((file === undefined) === !options.invented)
        command.error("error: give either a file of trades or --invented");
      await (await import("./replay")).replay(file, options);
    });
}
