import Papa from "papaparse";
import type { Sheet } from "./write-sheet";

/** A CSV file that Plumbline wrote, as the table that it was written from. Runs in the browser too. */
export function sheetOfCsv(csv: string): Sheet {
  const { data } = Papa.parse<string[]>(csv, { delimiter: ",", newline: "\n", skipEmptyLines: true });
  const [header = [], ...rows] = data.map((row) => row.map((cell) => cell.replace(/^'(?=[=+\-@\t\r])/, "")));
  return { header, rows };
}
