import type { Wording } from "./wording";

export type MeetingEvent = never;

export const MEETING_EVENTS: Wording<MeetingEvent> = {};
