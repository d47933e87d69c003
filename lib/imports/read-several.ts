import { readTable, type ReadOptions, type ReadResult } from "./read-table";

type Read = (file: { name: string; bytes: Uint8Array }, options?: ReadOptions) => Promise<ReadResult>;

const SECOND_USE = {
  symbol: "has no symbol column either, and one symbol for both would mix two securities.",
  date: "has no date either, and one date for both might mix two days.",
};

/** Reads the files of one command. A symbol or date that was given for them all is good for only one. */
export function severalReader(): Read {
  const firstUse = new Map<keyof typeof SECOND_USE, string>();
  return async (file, options = {}) => {
    const result = await readTable(file, options);
    const problems = result.supplied
      .filter((choice) => options.shared?.includes(choice))
      .flatMap((choice) => {
        const first = firstUse.get(choice);
        firstUse.set(choice, first ?? file.name);
        const remedy = `Give each file its own, as --${choice} FILE=${choice.toUpperCase()}.`;
        return first === undefined
          ? []
          : [{ file: file.name, message: `${first} ${SECOND_USE[choice]}`, cure: remedy }];
      });
    return problems.length === 0
      ? result
      : { ...result, table: null, tables: [], problems: [...problems, ...result.problems] };
  };
}
