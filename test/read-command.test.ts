import { expect, test } from "vitest";
import { csv, inventFolder, runCommand } from "./engine/run-command";

const history = (first: number, second: number) =>
  csv("Date,Open,High,Low,Close,Adj Close", `06/02/2025,1,1,1,${first},1`, `06/03/2025,1,1,1,${second},1`);
const folder = inventFolder({
  "histories/a.csv": history(10, 12),
  "histories/b.csv": history(20, 20),
  "fund.csv": csv("Ticker,Name,Asset Class,Quantity", "ZAB,Zab,Equity,2", "ZCD,Zed,Equity,1", "USD,Dollars,Cash,5"),
});

test("read prints our own columns, and names the option for whatever is missing", async () => {
  const read = (options: string) => runCommand(folder, `read ./histories/a.csv ${options}`);
  expect(await read("")).toMatchObject({ status: 1, out: "", err: expect.stringContaining("--symbol") });
  expect((await read("--symbol brk.b")).err).toContain("--date-order");
  expect(await read("--symbol brk.b --date-order month")).toMatchObject({
    status: 0,
    out: csv("date,symbol,close", "2025-06-02,BRK/B,10", "2025-06-03,BRK/B,12"),
    err: expect.stringContaining("adjusted for later splits"),
  });
  for (const wrong of ["--date 6/2/2025", "--column Close=price", "--symbol A --symbol B"]) {
    expect((await read(wrong)).status).toBe(2);
  }
});

test("--data and --holdings take vendors' files, and each history needs its own symbol", async () => {
  const call = "levels HGX --from 2025-06-02 --to 2025-06-03 --json --data ./histories --holdings ./fund.csv";
  const levels = (options: string) => runCommand(folder, `${call} --date-order month ${options}`);
  expect((await levels("--symbol ZAB")).err).toMatch(/would mix two securities/);
  expect((await levels("--symbol c.csv=ZAB")).err).toMatch(/c\.csv, which is not among the files/);
  const { out } = await levels("--symbol a.csv=ZAB --symbol b.csv=ZCD");
  expect(Number(JSON.parse(out).levels[1].price)).toBe(1100);
});
