import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { expect, it } from "vitest";
import { publicSiteOf } from "./public-only";

function answer(url: string) {
  const headers = { cookie: "session=1", authorization: "Bearer 1", accept: "text/html" };
  const request = Object.assign(new IncomingMessage(new Socket()), { url, headers });
  const response = new ServerResponse(request);
  let seen: unknown;
  publicSiteOf((passed) => (seen = passed.headers))(request, response);
  return seen ?? response.statusCode;
}

it.each(["/announcements?q=../", "/public/HGX/members", "/api/v1/indices", "/api/health", "/_next/static/a.js"])(
  "passes %s on, with nothing that signs anyone in",
  (url) => expect(answer(url)).toEqual({ accept: "text/html" }),
);

it.each([
  "/proposals",
  "/sign-in",
  "/publications",
  "/api/health/more",
  "/api/auth/sign-in/email",
  "/public/../proposals",
  "/public/%2e%2E/proposals",
  "/public/..\\proposals",
  "//public/proposals",
  "//",
])("does not serve %s", (url) => expect(answer(url)).toBe(404));

it("leads from the root to the announcements", () => expect(answer("/")).toBe(307));
