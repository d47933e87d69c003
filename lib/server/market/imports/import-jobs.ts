import { defined } from "@/lib/core/problems";
import { periodOf } from "@/lib/imports/period-of";
import { readTable } from "@/lib/imports/read-table";
import type { JobWork } from "@/lib/server/platform/jobs/job-kinds";
import type { FilePreview } from "@/lib/views/market/data";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { loadCalendar } from "../versions/load-calendar";
import { filesInForce, latestDataVersion } from "../versions/stored-files";
import { compareTable } from "./find-repeats";
import { importFiles, type FileSource } from "./import-files";
import { closedDayWarnings } from "./import-warnings";
import { loadMappings } from "./mappings";
import { discardUploads, findUploads } from "./uploads";

/** How a file would be read and what it would change. Nothing is saved. */
export async function previewFile(
  actor: Actor,
  { name, read, choices }: FileSource,
  expect?: "holdings",
): Promise<FilePreview> {
  authorise(actor, "import");
  const remembered = await loadMappings();
  const { tables, problems, warnings, questions, sheets, sheetNames } = await readTable(
    { name, bytes: await read() },
    { ...choices, expect, remembered },
  );
  const [inForce, calendar] = [await filesInForce(await latestDataVersion()), await loadCalendar()];
  const review: FilePreview = { tables: [], problems, warnings, questions, sheets, sheetNames };
  for (const { table, rowCount, adjusted } of tables) {
    review.warnings.push(...closedDayWarnings(name, table, calendar));
    review.tables.push({
      kind: table.kind,
      rowCount,
      adjusted,
      period: periodOf(table),
      ...(await compareTable(table, inForce)),
    });
  }
  return review;
}

export const previewUpload: JobWork<"review-file"> = async (actor, { uploadId, choices, expect }, report) => {
  const upload = defined((await findUploads(actor, [uploadId]))[0], "the upload");
  await report(0.5, `Reading ${upload.name}`);
  return previewFile(actor, { ...upload, choices }, expect);
};

/** After a refusal the uploads stay, so that a fixed file can join the others. */
export const importUploads: JobWork<"import"> = async (actor, { uploadIds, choices, expect }, report) => {
  const files = (await findUploads(actor, uploadIds)).map((upload) => ({ ...upload, choices: choices[upload.id] }));
  const imported = await importFiles(actor, files, { expect, report, mappings: "keep" });
  await discardUploads(actor, uploadIds);
  return imported;
};
