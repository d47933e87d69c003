import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { compareText } from "@/lib/core/order";
import { Refusal } from "@/lib/core/problems";
import { LIMITS, TOO_LARGE } from "@/lib/imports/limits";

const TABLE_NAME = /^(?!\.|~\$|readme\b).*\.((csv|tsv|psv|txt)(\.gz)?|xlsx)$/i;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "does not exist. Check the path.",
  ENOTDIR: "does not exist. Check the path.",
  EISDIR: "is a folder, and a file is needed here. Name the file.",
  EACCES: "cannot be read. Check its permissions.",
};

/** Turns the system's complaint about a path into a plain sentence. */
export function atPath<Value>(file: string, read: (file: string) => Value): Value {
  try {
    return read(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new Refusal("bad-file", `${file || "An empty path"} ${FILE_FAULTS[code] ?? `cannot be read (${code}).`}`);
  }
}

const isFolder = (file: string): boolean => atPath(file, () => statSync(file).isDirectory());

function tablesIn(folder: string): string[] {
  const files = atPath(folder, () => readdirSync(folder))
    .filter((name) => TABLE_NAME.test(name))
    .sort(compareText)
    .map((name) => path.join(folder, name))
    .filter((file) => !isFolder(file));
  if (files.length > 0) return files;
  throw new Refusal(
    "bad-file",
    `${folder} holds no CSV, gzipped CSV or XLSX file. Name the folder that the files are in.`,
  );
}

/**
 * The files that paths stand for, in the order given, since a later file corrects an earlier one. A folder gives its
 * own tables in name order, and not those of its subfolders. A file that is named twice takes its later place.
 */
export function listDataFiles(paths: string[]): string[] {
  const files = paths.flatMap((given) => (isFolder(given) ? tablesIn(given) : [given]));
  const resolved = files.map((file) => path.resolve(file));
  return files.filter((file, position) => resolved.lastIndexOf(path.resolve(file)) === position);
}

export function readBytes(file: string): { name: string; bytes: Uint8Array } {
  if (atPath(file, () => statSync(file).size) > LIMITS.bytes) {
    throw new Refusal("bad-file", `${file}: ${TOO_LARGE.message} ${TOO_LARGE.cure}`);
  }
  return { name: file, bytes: atPath(file, () => readFileSync(file)) };
}
