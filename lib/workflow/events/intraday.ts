import type { Wording } from "./wording";

export type IntradayEvent = never;

export const INTRADAY_EVENTS: Wording<IntradayEvent> = {};
