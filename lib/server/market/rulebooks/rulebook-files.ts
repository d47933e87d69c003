import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { listed } from "@/lib/core/format";
import { hashOf } from "@/lib/core/hash";
import { perProcess } from "@/lib/core/per-process";
import { Refusal } from "@/lib/core/problems";
import { parseRulebook, parseRulebooks } from "@/lib/engine/rulebook-text/parse-rulebook";
import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { productRoot } from "@/lib/server/platform/settings";

export interface RulebookFile {
  rulebook: Rulebook;
  /** YAML that stands by itself. */
  text: () => string;
  /** Of the rules, so that a changed comment is no new version. */
  hash: string;
  /** Of a rulebook that was written in this workspace. */
  ownVersion?: number;
}

export function readRulebookFile(file: string): RulebookFile {
  const text = readFileSync(file, "utf8");
  const rulebook = parseRulebook(text, path.basename(file));
  return { rulebook, text: () => text, hash: hashOf(rulebook) };
}

const rulebooksByFolder = perProcess("shipped rulebooks", () => new Map<string, RulebookFile[]>());

export function shippedRulebooks(): RulebookFile[] {
  const folder = path.join(productRoot(), "rulebooks");
  const shipped =
    rulebooksByFolder.get(folder) ??
    readdirSync(folder)
      .filter((name) => name.endsWith(".yaml"))
      .sort()
      .flatMap((name) => parseRulebooks(readFileSync(path.join(folder, name), "utf8"), name))
      .map((found) => ({ ...found, hash: hashOf(found.rulebook) }));
  rulebooksByFolder.set(folder, shipped);
  return shipped;
}

export function symbolsOf({ symbol, totalReturnSymbol, netReturnSymbol }: Rulebook): string[] {
  return [symbol, totalReturnSymbol, netReturnSymbol].filter((each) => each !== undefined);
}

/** By the index's symbol, or that of its total return. */
export function rulebookAmong<File extends RulebookFile>(files: File[], symbol: string): File {
  const found = files.find(({ rulebook }) => symbolsOf(rulebook).includes(symbol.toUpperCase()));
  if (found) return found;
  const known = listed(
    files.map(({ rulebook }) => rulebook.symbol),
    "or",
  );
  throw new Refusal("not-found", `There is no index ${symbol}. Choose ${known}.`, { field: "index" });
}

/** For commands that have no workspace. The server uses `findRulebook`. */
export function shippedRulebook(symbol: string): RulebookFile {
  return rulebookAmong(shippedRulebooks(), symbol);
}

/** Where a new rulebook starts. It is in a folder of its own, and so not among the indices. */
export function exampleRulebook(): RulebookFile {
  return readRulebookFile(path.join(productRoot(), "rulebooks", "examples", "capped-industry.yaml"));
}
