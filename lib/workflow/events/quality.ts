import type { Wording } from "./wording";

export type QualityEvent = never;

export const QUALITY_EVENTS: Wording<QualityEvent> = {};
