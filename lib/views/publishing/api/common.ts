import { z } from "zod";

export const decimal = z
  .string()
  .regex(/^-?\d+(\.\d+)?$/)
  .meta({ id: "Decimal", description: "An exact decimal, as text and never in exponent form.", examples: ["262.5"] });

export const day = z.string().meta({ format: "date" });
export const instant = z.string().meta({ format: "date-time" });

export const errorSchema = z
  .object({
    error: z.object({
      code: z.enum(["bad-input", "not-found", "fault"]),
      message: z.string().describe("The cause, then how to fix it."),
      parameter: z.string().optional(),
    }),
  })
  .meta({ id: "Error" });
