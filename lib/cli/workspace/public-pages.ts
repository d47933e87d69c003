import type { RequestListener } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { HOUR } from "@/lib/core/time-of-day";
import { isDrawing, ReadyPages } from "@/lib/server/host/http/ready-pages";
import type { WarmPlan } from "@/lib/server/host/warm/warm-steps";
import { writeCount } from "@/lib/server/platform/remember";
import { publicSymbols } from "@/lib/server/record/published/public-indices";
import { publicAddress } from "@/lib/views/publishing/public-addresses";

const MAIN_PAGES = /^\/(announcements|public|api\/v1)\b/;
/** The committee's server spends at most a third of its time on drawing. */
const REST_FOR_EACH_MS = 2;
const READERS_STAY_MS = 24 * HOUR;

/** Nothing public changes but by a write, or by the clock on the hour. */
const state = async (): Promise<string> => `${await writeCount()} ${Math.floor(Date.now() / HOUR)}`;

async function mostRead(): Promise<string[]> {
  const { index, members, factsheet, methodology } = publicAddress;
  const levels = (symbol: string): string => publicAddress.indexData(symbol, "/levels");
  const symbols = await publicSymbols();
  return [
    "/announcements",
    "/public",
    ...[index, levels, members, factsheet, methodology].flatMap((of) => symbols.map(of)),
  ];
}

/**
 * The app with the main public pages drawn ahead, and the plan that draws them. `origin` is where this server listens.
 * Unless it is there for the public alone, it draws none until somebody reads the public site.
 */
export function withReadyPages(
  app: RequestListener,
  origin: string,
  publicOnly: boolean,
): { listener: RequestListener; plan: WarmPlan } {
  const pages = new ReadyPages(origin, state);
  const ready = pages.before(app);
  let readAt = publicOnly ? Infinity : -Infinity;
  const draw = async (address: string): Promise<void> => {
    const began = performance.now();
    await pages.draw(address);
    if (!publicOnly) await pause((performance.now() - began) * REST_FOR_EACH_MS, undefined, { ref: false });
  };
  const hasReaders = (): boolean => Date.now() - readAt < READERS_STAY_MS;
  return {
    listener: (request, response) => {
      if (MAIN_PAGES.test(request.url ?? "") && !isDrawing(request)) readAt = Math.max(readAt, Date.now());
      ready(request, response);
    },
    plan: {
      state: async () => (hasReaders() ? state() : "unread"),
      steps: async () => (hasReaders() ? await mostRead() : []).map((address) => () => draw(address)),
    },
  };
}
