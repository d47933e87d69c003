import { counted } from "@/lib/core/format";
import { shippedRulebooks } from "@/lib/server/market/rulebooks/rulebook-files";
import type { Command } from "../command";
import { withJsonOption } from "../options";
import { printResult } from "../output";
import { table, text } from "../show/table";

function list(options: { json?: boolean }): void {
  const indices = shippedRulebooks().map(
    ({ rulebook: { symbol, name, family, totalReturnSymbol, provider, description, editions } }) => ({
      symbol,
      name,
      family: family ?? null,
      totalReturnSymbol: totalReturnSymbol ?? null,
      provider: provider ?? null,
      description,
      editions: editions.map(({ id, from }) => ({ id, from: from ?? null })),
    }),
  );
  printResult(options, { indices }, () => [
    `Plumbline has the rules of ${counted(indices.length, "index", "indices")}.`,
    table(indices, [
      text("Symbol", ({ symbol }) => symbol),
      text("Name", ({ name }) => name),
      text("Provider", ({ provider }) => provider ?? ""),
      text("Editions", ({ editions }) => editions.map(({ id }) => id).join(", ")),
    ]),
    "Index names belong to their providers. Plumbline is independent, and its results are not the official indices.",
  ]);
}

export function addListCommand(program: Command): void {
  withJsonOption(program.command("list").description("list the indices whose rules come with Plumbline"))
    .examples("list", "list --json")
    .action(list);
}
