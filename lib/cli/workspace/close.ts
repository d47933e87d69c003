import { counted, formatDay } from "@/lib/core/format";
import { Refusal } from "@/lib/core/problems";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { limitMemory } from "@/lib/server/platform/free-memory";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import type { CloseReport } from "@/lib/views/record/index-overview";
import { printResult } from "../output";
import { commandLineActor, openExisting, type WorkspaceOptions } from "./open";

export interface CloseOptions extends WorkspaceOptions {
  through: string;
  acceptDefaults?: boolean;
}

export async function close(options: CloseOptions): Promise<void> {
  limitMemory();
  await openExisting(options.workspace);
  const { through, acceptDefaults } = options;
  const symbols = await launchedSymbols();
  if (symbols.length === 0)
    throw new Refusal("not-found", "The workspace has no launched index. Launch one in the browser.");
  const indices: CloseReport[] = [];
  for (const indexSymbol of symbols)
    indices.push(await closeIndex(commandLineActor(), { indexSymbol, through, acceptDefaults }, takeByDefault));
  printResult(options, { indices }, () =>
    indices.map(({ indexSymbol, closedThrough, daysClosed, adjustments, accepted }) =>
      [
        `${indexSymbol} is closed through ${formatDay(closedThrough)} (${counted(daysClosed, "new close")}).`,
        ...adjustments,
        ...accepted.map((exception) => `Accepted by default. ${exception}`),
      ].join("\n  "),
    ),
  );
  const stops = indices.flatMap(({ indexSymbol, stoppedBy }) =>
    stoppedBy ? [`${indexSymbol} stopped short. ${stoppedBy}`] : [],
  );
  if (stops.length > 0) throw new Refusal("conflict", stops.join("\n"));
}
