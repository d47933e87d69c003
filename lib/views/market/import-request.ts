import { z } from "zod";
import { readSymbol } from "@/lib/imports/cells/symbol";
import { MEANINGS, SCALES, type Scale } from "@/lib/imports/choices";
import { KINDS } from "@/lib/imports/header/columns";
import { dateField, idField } from "@/lib/records/input-fields";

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

export const filePreviewSchema = z.object({
  uploadId: idField,
  choices: choicesSchema.default({}),
  expect: expectField,
});

export const importSchema = z.object({
  uploadIds: z.array(idField).min(1, "Choose at least one file.").max(500, "Import up to 500 files at a time."),
  /** By upload. */
  choices: z.record(idField, choicesSchema).default({}),
  expect: expectField,
});
