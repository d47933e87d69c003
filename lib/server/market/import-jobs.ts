import { z } from "zod";
import { defined } from "@/lib/core/invariant";
import { readSymbol } from "@/lib/imports/cells/symbol";
import { MEANINGS, SCALES, type Scale } from "@/lib/imports/choices";
import { KINDS } from "@/lib/imports/header/columns";
import { dateField, idField } from "@/lib/views/fields";
import { jobKind } from "../jobs/job-kind";
import { importFiles } from "./import-files";
import { reviewFile } from "./review-file";
import { discardUploads, findUploads } from "./uploads";

const choicesSchema = z.object({
  symbol: z
    .string()
    .transform((text) => readSymbol(text))
    .pipe(z.string("Enter one symbol, such as DHI or BRK.B."))
    .optional(),
  date: dateField.optional(),
  sheet: z.string().max(100).optional(),
  kind: z.enum(KINDS).optional(),
  dateOrder: z.enum(["day", "month"]).optional(),
  decimalMark: z.enum([".", ","]).optional(),
  columns: z
    .record(
      z.string().max(200),
      z.object({ meaning: z.enum(MEANINGS).nullable(), scale: z.enum(Object.keys(SCALES) as Scale[]).optional() }),
    )
    .optional(),
});
const expectField = z.literal("holdings").optional();

export const IMPORT_JOBS = {
  "review-file": jobKind({
    permission: "import",
    schema: z.object({ uploadId: idField, choices: choicesSchema.default({}), expect: expectField }),
    async perform(actor, { uploadId, choices, expect }, report) {
      const upload = defined((await findUploads(actor, [uploadId]))[0], "the upload");
      await report(0.5, `Reading ${upload.name}`);
      return reviewFile(actor, { ...upload, choices }, expect);
    },
  }),
  import: jobKind({
    permission: "import",
    schema: z.object({
      uploadIds: z.array(idField).min(1, "Choose at least one file.").max(500, "Import up to 500 files at a time."),
      /** By upload. */
      choices: z.record(idField, choicesSchema).default({}),
      expect: expectField,
    }),
    // After a refusal the uploads stay, so that a mended file can join the others.
    async perform(actor, { uploadIds, choices, expect }, report) {
      const files = (await findUploads(actor, uploadIds)).map((upload) => ({ ...upload, choices: choices[upload.id] }));
      const imported = await importFiles(actor, files, { expect, report, mappings: "keep" });
      await discardUploads(actor, uploadIds);
      return imported;
    },
  }),
};
