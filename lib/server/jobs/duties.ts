import { closeWhatIsReady } from "../closes/auto-close";
import { watchCorrections } from "../corrections/watch-corrections";
import { keepFeedDays } from "../intraday/feed-days";
import { releaseDue } from "../notices/release-due";
import { notify } from "../notifications/notify";
import { sendMail } from "../notifications/send-mail";

/** What the worker looks after by itself, each second and beside any job. One with nothing to do must write nothing. */
export const DUTIES: (() => Promise<unknown>)[] = [
  closeWhatIsReady,
  watchCorrections,
  keepFeedDays,
  notify,
  sendMail,
  releaseDue,
];
