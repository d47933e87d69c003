import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { listDataFiles } from "@/lib/cli/read-files";

export function readLines(file: string): string[] {
  const bytes = readFileSync(file);
  return (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().trimEnd().split("\n");
}

/** Writes a market again with so many times the securities: DHI also as DHI1, DHI2 and so on. */
export function multiplyMarket(folder: string, times: number, target: string): void {
  for (const file of listDataFiles([folder])) {
    const packed = file.endsWith(".gz");
    const [header = "", ...lines] = readLines(file);
    // The symbol comes before any quoted cell, and the other symbol of an action is the last cell.
    const symbol = new RegExp(`^((?:[^,]*,){${header.split(",").indexOf("symbol")}}[^,]+)`);
    const renamed = (line: string, copy: number): string =>
      (header.endsWith("other_symbol") ? line.replace(/[^,]+$/, `$&${copy}`) : line).replace(
        symbol,
        (start) => start + copy,
      );
    const rows = lines.flatMap((line) =>
      Array.from({ length: times }, (_, copy) => (copy === 0 ? line : renamed(line, copy))),
    );
    const text = `${header}\n${rows.join("\n")}\n`;
    writeFileSync(path.join(target, path.basename(file)), packed ? gzipSync(text, { level: 1 }) : text);
  }
}
