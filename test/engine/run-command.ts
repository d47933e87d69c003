import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, vi } from "vitest";
import { main } from "@/lib/cli/main";
import { alike, priceRows, type Invented } from "./invent-market";

/** Runs the command line in this process. Words that start with ./ are paths in the folder. */
export async function runCommand(folder: string, line: string): Promise<{ status: number; out: string; err: string }> {
  const written = { out: "", err: "" };
  const capture = (stream: NodeJS.WriteStream, name: keyof typeof written) =>
    vi.spyOn(stream, "write").mockImplementation((text) => {
      written[name] += String(text);
      return true;
    });
  const spies = [capture(process.stdout, "out"), capture(process.stderr, "err")];
  try {
    const args = line.split(" ").filter(Boolean);
    const status = await main(args.map((word) => (word.startsWith("./") ? path.join(folder, word) : word)));
    return { status, ...written };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export const csv = (...lines: string[]): string => `${lines.join("\n")}\n`;

export const holdingsFile = (members: Invented[]): string =>
  csv("symbol,index_shares", ...members.map(({ symbol }) => `${symbol},100000000`));

/** Thirteen members of $1bn, of which M13 is delisted on Friday 11 July, and three outsiders. */
const STOCKS: Invented[] = [
  ...alike(12),
  { symbol: "M13", close: { "": 10, "2025-07-11": null } },
  { symbol: "HUGE", close: 40 },
  { symbol: "FITS", close: 20 },
  { symbol: "BLANK", close: 25, options: null },
];

const MARKET_FILES = {
  "market/securities.csv": csv(
    "symbol,name,exchange,type,country,icb,icb_legacy,tags,listed_on,options",
    ...STOCKS.map(
      ({ symbol, options = "yes" }) =>
        `${symbol},${symbol} Homes Inc,NYSE,common,US,40202010,3728,us-housing,2010-01-04,${options ?? ""}`,
    ),
  ),
  "market/prices.csv": csv(
    "date,symbol,close,volume,shares_outstanding",
    ...priceRows(STOCKS).map(({ date, symbol, close, volume, shares }) => [date, symbol, close, volume, shares].join()),
  ),
  "market/actions.csv": csv("ex_date,symbol,action,amount", "2025-07-11,M13,delisting,", "2025-07-14,M01,dividend,1.2"),
  "members.csv": holdingsFile(alike(13)),
};

/** A temporary folder with `market/`, `members.csv` and the files given. */
export function inventFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(path.join(tmpdir(), "plumbline-cli-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ ...MARKET_FILES, ...files })) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
