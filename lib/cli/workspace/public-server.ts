import type { RequestListener } from "node:http";
import { HOUR } from "@/lib/core/time-of-day";
import { publicSymbols } from "@/lib/server/published/public-indices";
import { writeCount } from "@/lib/server/remember";
import type { WarmPlan } from "@/lib/server/warm/warm-steps";
import { publicAddress } from "@/lib/views/public-addresses";
import { publicSiteOf } from "../http/public-only";
import { ReadyPages } from "../http/ready-pages";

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

/** The public site alone, with the plan that keeps its main pages drawn. `origin` is where this server listens. */
export function publicServer(app: RequestListener, origin: string): { listener: RequestListener; plan: WarmPlan } {
  const pages = new ReadyPages(origin, state);
  return {
    listener: publicSiteOf(pages.before(app)),
    plan: { state, steps: async () => (await mostRead()).map((address) => () => pages.draw(address)) },
  };
}
