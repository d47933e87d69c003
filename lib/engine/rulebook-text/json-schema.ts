import { z } from "zod";
import { rulebookSchema } from "../rulebook/schema";

/** The form that is written, so settings with a default are optional and figures are numbers. */
export function rulebookJsonSchema(): z.core.JSONSchema.BaseSchema {
  return {
    ...z.toJSONSchema(rulebookSchema, { io: "input" }),
    title: "Plumbline rulebook",
    description: "One index's methodology. Plumbline also refuses settings that contradict one another.",
  };
}
