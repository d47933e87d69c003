import { z } from "zod";
import { cited } from "./rule-schema";

const clockTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/, 'Expected a New York time, such as "09:30:00"');

/** When the price level is published during the day. */
export const intradaySchema = z
  .strictObject({
    ...cited,
    everySeconds: z.int().min(1).max(3600),
    from: clockTime,
    through: clockTime,
    /** `ends-earlier` takes as much off the hours as the market loses. */
    onEarlyClose: z.enum(["ends-earlier", "same-hours"]),
  })
  .refine(({ from, through }) => from < through, { path: ["through"], message: "Expected a time after `from`" });

export type IntradayRule = z.output<typeof intradaySchema>;

export function describeFrequency(seconds: number): string {
  return seconds === 1 ? "each second" : `every ${seconds} seconds`;
}

export function describeIntraday({ everySeconds, from, through, onEarlyClose }: IntradayRule): string {
  return [
    `The price level is published ${describeFrequency(everySeconds)} from ${from} to ${through} ET.`,
    onEarlyClose === "ends-earlier"
      ? "When the market closes early, publication ends as much earlier."
      : "These hours also hold when the market closes early.",
    "A halted member keeps its last price.",
  ].join(" ");
}
