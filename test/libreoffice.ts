import { execFile, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import readWorkbook from "read-excel-file/universal";
import { writeXlsx, type Worksheet } from "@/lib/workbook/write-xlsx";

export const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0;

if (!hasLibreOffice) {
  if (process.env.PLUMBLINE_REQUIRE_SHARED)
    throw new Error("LibreOffice (soffice) is absent, and this run may not skip its tests.");
  console.warn("LibreOffice (soffice) is absent, so the tests that recalculate a workbook are skipped.");
}

/** Each sheet's cells, by its name. */
export type Calculated = Record<string, unknown[][]>;

/** The formulas go in with no results, so every figure that comes back is LibreOffice's own. */
export async function recalculate(workbooks: Worksheet[][], folder: string): Promise<Calculated[]> {
  const names = workbooks.map((_, at) => `${at}.xlsx`);
  for (const [at, worksheets] of workbooks.entries()) {
    const bare = worksheets.map((sheet) => ({
      ...sheet,
      rows: sheet.rows.map((row) =>
        row.map((cell) => (cell && "formula" in cell ? { ...cell, result: undefined } : cell)),
      ),
    }));
    writeFileSync(path.join(folder, names[at]!), await writeXlsx(bare));
  }
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
  await promisify(execFile)(
    "soffice",
    [profile, "--headless", "--convert-to", "xlsx", "--outdir", "calculated", ...names],
    { cwd: folder },
  );
  return Promise.all(
    names.map(async (name) => {
      const sheets = await readWorkbook(new Uint8Array(readFileSync(path.join(folder, "calculated", name))).buffer);
      return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
    }),
  );
}
