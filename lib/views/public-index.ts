import type { IndexHeading } from "./index-overview";

export type PublicIndexHeading = Pick<IndexHeading, "symbol" | "name" | "rehearsal" | "launchedOn" | "closedThrough">;
