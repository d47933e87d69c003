import type { Actor } from "@/lib/workflow/roles";

/** What a request says of whoever sent it. */
export interface Visitor {
  address: string;
  browser: string;
  /** The secret in their session cookie. */
  cookie?: string;
}

export const A_VISITOR: Actor = { id: null, name: "A visitor", roles: [] };

// Each browser also claims to be those after it.
const BROWSERS = { Edg: "Edge", OPR: "Opera", Firefox: "Firefox", Chrome: "Chrome", CriOS: "Chrome", Safari: "Safari" };
const SYSTEMS = {
  iPhone: "iPhone",
  iPad: "iPad",
  Android: "Android",
  Windows: "Windows",
  Mac: "macOS",
  Linux: "Linux",
};

/** Enough for somebody to recognise their own, as in "Firefox on Windows". */
export function browserOf(userAgent: string): string {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([sign]) => userAgent.includes(sign))?.[1],
  );
  return `${browser ?? "An unknown browser"}${system ? ` on ${system}` : ""}`;
}
