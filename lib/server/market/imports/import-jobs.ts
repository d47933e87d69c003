import { defined } from "@/lib/core/invariant";
import type { JobWork } from "@/lib/server/platform/jobs/job-kinds";
import { importFiles } from "./import-files";
import { previewFile } from "./preview-file";
import { discardUploads, findUploads } from "./uploads";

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
