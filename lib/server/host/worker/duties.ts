import { closeWhatIsReady } from "@/lib/server/calculation/closes/auto-close";
import { watchCorrections } from "@/lib/server/calculation/corrections/watch-corrections";
import { keepFeedDays } from "@/lib/server/calculation/intraday/feed-days";
import { notify } from "@/lib/server/committee/notifications/notify";
import { sendMail } from "@/lib/server/committee/notifications/send-mail";
import { releaseDue } from "@/lib/server/decisions/announcements/release-due";
import { storeResultsWhenQuiet } from "./store-results";

/** What the worker looks after by itself, each second and beside any job. One with nothing to do must write nothing. */
export const DUTIES: (() => Promise<unknown>)[] = [
  closeWhatIsReady,
  watchCorrections,
  keepFeedDays,
  notify,
  sendMail,
  releaseDue,
  storeResultsWhenQuiet,
];
