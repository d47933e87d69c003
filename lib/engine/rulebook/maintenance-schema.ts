import { z } from "zod";
import { cited, fraction } from "./rule-schema";

export const CHOSEN_ACTIONS = ["rights", "spin_off", "merger", "special_dividend"] as const;
export type ChosenAction = (typeof CHOSEN_ACTIONS)[number];

/** What happens between scheduled changes, besides the corporate actions. */
export const maintenanceSchema = z
  .strictObject({
    ...cited,
    /** A change in shares outstanding of this size moves the index shares at once. Smaller ones wait for a rebalance. */
    shareChange: z.strictObject({ size: fraction, atExactly: z.boolean() }).optional(),
    /** The actions whose treatment the committee chooses. It can always remove a halted constituent. */
    committeeChooses: z.array(z.enum(CHOSEN_ACTIONS)).max(CHOSEN_ACTIONS.length).default([]),
    /** The close needs sign-off where carried prices weigh more than this. */
    mostCarriedWeight: fraction.default("0.05"),
    /** Or where a price moves by `move` or more, and that moves the level by `ofLevel` or more. */
    jump: z.strictObject({ move: fraction, ofLevel: fraction }).default({ move: "0.3", ofLevel: "0.0025" }),
  })
  .prefault({ source: "Plumbline's defaults" });
