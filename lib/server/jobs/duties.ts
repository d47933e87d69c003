import { closeWhatIsReady } from "../closes/auto-close";
import { watchCorrections } from "../corrections/watch-corrections";
import { keepFeedDays } from "../intraday/feed-days";

/** What the worker looks after by itself, each second and beside any job. One with nothing to do must write nothing. */
export const DUTIES: (() => Promise<unknown>)[] = [closeWhatIsReady, watchCorrections, keepFeedDays];
