import { z } from "zod";
import { monthField } from "@/lib/records/input-fields";
import { closeRequestSchema } from "../calculation/close-request";

const familyField = z.string().min(1).max(200);
export const familyReviewSchema = z.object({ family: familyField, month: monthField });
export const familyCloseSchema = closeRequestSchema.omit({ indexSymbol: true }).extend({ family: familyField });
