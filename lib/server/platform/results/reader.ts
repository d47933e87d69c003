import { AsyncLocalStorage } from "node:async_hooks";
import { perProcess } from "@/lib/core/per-process";

/**
 * Who is asking for results, and on which version of the data. A page reads stored results, and the worker collects
 * them for storing. All other work has no reader: it calculates for itself, on the latest version.
 */
export type ResultReader =
  | { kind: "page"; dataVersion: number }
  | { kind: "worker"; dataVersion: number; collect: (name: string, versions: string, value: unknown) => void };

const readers = perProcess("result readers", () => new AsyncLocalStorage<ResultReader | undefined>());

export function currentReader(): ResultReader | undefined {
  return readers.getStore();
}

export function withReader<Result>(reader: ResultReader, work: () => Result): Result {
  return readers.run(reader, work);
}

/** Within a page: on the latest version of the data, and without stored results. */
export function onLatestData<Result>(work: () => Result): Result {
  return readers.run(undefined, work);
}
