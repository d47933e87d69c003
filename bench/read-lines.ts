import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

export function readLines(file: string): string[] {
  const bytes = readFileSync(file);
  return (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().trimEnd().split("\n");
}
