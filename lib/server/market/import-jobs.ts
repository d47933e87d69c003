import { z } from "zod";
import { idField } from "@/lib/views/fields";
import { jobKind } from "../jobs/job-kind";
import { importFiles } from "./import-files";
import { usingUploads } from "./uploads";

export const IMPORT_JOBS = {
  import: jobKind({
    permission: "import",
    schema: z.object({
      uploadIds: z.array(idField).min(1, "Choose at least one file.").max(500, "Import up to 500 files at a time."),
      expect: z.literal("holdings").optional(),
    }),
    perform: (actor, { uploadIds, expect }, report) =>
      usingUploads(actor, uploadIds, (files) => importFiles(actor, files, { expect, report })),
  }),
};
