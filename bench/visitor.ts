import { readFileSync } from "node:fs";
import path from "node:path";
import { computeCacheBustingSearchParam } from "next/dist/shared/lib/router/utils/cache-busting-search-param.js";
import { defined } from "@/lib/core/problems";
import { productRoot } from "@/lib/server/platform/settings";

interface ActionManifest {
  node: Record<string, { exportedName?: string }>;
}

/** What a page says when it is refused or has failed, which would otherwise count as a quick answer. */
const DEAD_END = /Not found|That needs another role|That cannot be shown|digest\\?":\\?"\d|"ok":false/;

/** How the router says that it is on Today, so that only the frame with the menu need not be drawn again. */
const ON_TODAY = encodeURIComponent(
  JSON.stringify(["", { children: ["(committee)", { children: ["__PAGE__", {}, null, "refetch"] }] }]),
);

function actionId(name: string): string {
  const manifest = path.join(productRoot(), ".next/server/server-reference-manifest.json");
  const { node } = JSON.parse(readFileSync(manifest, "utf8")) as ActionManifest;
  return defined(
    Object.keys(node).find((id) => node[id]?.exportedName === name),
    `the server action ${name}`,
  );
}

/** Asks a server for what a browser would, and reads each answer to its end. */
export class Visitor {
  private static readonly actionIds = new Map<string, string>();
  private cookie = "";

  constructor(private readonly origin: string) {}

  async signIn(account: { email: string; password: string }): Promise<this> {
    const response = await fetch(`${this.origin}/api/auth/sign-in/email`, {
      method: "POST",
      headers: { "content-type": "application/json", origin: this.origin },
      body: JSON.stringify(account),
    });
    if (!response.ok) throw new Error(`Signing in failed with status ${response.status}.`);
    this.cookie = response.headers
      .getSetCookie()
      .map((each) => each.split(";")[0])
      .join("; ");
    return this;
  }

  open(address: string): Promise<string> {
    return this.ask(address, { headers: { cookie: this.cookie } });
  }

  /** As a click on a link does: it fetches the page's content alone. */
  async follow(address: string): Promise<string> {
    const key = await computeCacheBustingSearchParam(undefined, undefined, ON_TODAY, undefined);
    const headers = { cookie: this.cookie, rsc: "1", "next-router-state-tree": ON_TODAY };
    return this.ask(`${address}${address.includes("?") ? "&" : "?"}_rsc=${key}`, { headers });
  }

  /** Calls a server action from the page at `address`. */
  call(address: string, action: string, input: unknown): Promise<string> {
    const id = Visitor.actionIds.get(action) ?? actionId(action);
    Visitor.actionIds.set(action, id);
    const headers = { cookie: this.cookie, origin: this.origin, "next-action": id };
    return this.ask(address, { method: "POST", headers, body: JSON.stringify([input]) });
  }

  private async ask(address: string, request: RequestInit): Promise<string> {
    const send = (): Promise<Response> => fetch(this.origin + address, { ...request, redirect: "manual" });
    // A browser too asks again where an idle connection was closed under it.
    const response = await send().catch(send);
    const text = await response.text();
    const fault = response.ok ? DEAD_END.exec(text) : null;
    if (response.ok && !fault) return text;
    throw new Error(`${address} failed: ${fault ? text.slice(fault.index, fault.index + 300) : response.status}`);
  }
}
