import type { IncomingHttpHeaders } from "node:http";
import { describe, expect, it } from "vitest";
import { admit } from "./admit";
import { reachOf } from "./reach";

const PUBLIC = "https://indices.example.com";
const PROXIED = reachOf("0.0.0.0", false, { PLUMBLINE_URL: PUBLIC, PLUMBLINE_TRUSTED_PROXIES: "10.0.0.0/8, ::1" });
const LOCAL = reachOf("localhost", false, {});
const SAMPLE = reachOf("localhost", true, {});

function answer(reach: typeof LOCAL, method: string, headers: IncomingHttpHeaders, peer = "10.0.0.1") {
  const admission = admit(peer, { method, headers }, reach);
  return "site" in admission ? admission.site.origin : admission.status;
}

describe("the client's address", () => {
  it.each([
    ["192.0.2.1", "192.0.2.9", "192.0.2.1"],
    ["10.0.0.1", undefined, "10.0.0.1"],
    ["10.0.0.1", "192.0.2.9, 192.0.2.1", "192.0.2.1"],
    ["10.0.0.1", "10.9.9.9, 192.0.2.1, 10.0.0.2", "192.0.2.1"],
    ["::ffff:10.0.0.1", "192.0.2.1:50123", "192.0.2.1"],
    ["::1", "[2001:db8::7]:443", "2001:db8::7"],
    ["10.0.0.1", "192.0.2.9, unknown", "10.0.0.1"],
    ["10.0.0.1", "0x7f.1", "10.0.0.1"],
    ["10.0.0.1", "010.0.0.2", "10.0.0.1"],
    ["10.0.0.1", "3221225985", "10.0.0.1"],
    ["::ffff:a00:1", "192.0.2.1", "192.0.2.1"],
    ["::10.0.0.1", "192.0.2.1", "::10.0.0.1"],
    ["fe80::1%br-lan.2", "192.0.2.1", "fe80::1"],
    ["", "192.0.2.9", ""],
  ])("from %s, forwarded for %s, is %s", (peer, chain, address) => {
    const headers = { host: "indices.example.com", "x-forwarded-for": chain };
    expect(admit(peer, { method: "GET", headers }, PROXIED).address).toBe(address);
  });
});

it.each([
  ["::ffff:10.0.0.0/104", "10.1.2.3", "11.0.0.1"],
  ["192.0.2.1", "::ffff:192.0.2.1", "192.0.2.2"],
  ["2001:db8::/32", "2001:db8:1::1", "2001:db9::1"],
  ["0.0.0.0/0", "192.0.2.1", "2001:db8::1"],
])("the trusted range %s holds %s and not %s", (range, inside, outside) => {
  const reach = reachOf("0.0.0.0", false, { PLUMBLINE_URL: PUBLIC, PLUMBLINE_TRUSTED_PROXIES: range });
  const headers = { host: "app", "x-forwarded-host": "indices.example.com" };
  expect([inside, outside].map((peer) => answer(reach, "GET", headers, peer))).toEqual([PUBLIC, "http://app"]);
});

it.each(["0x7f.1", "127.1", "010.0.0.1/8", "10/8", "10.0.0.0/", "10.0.0.0/8/8", "::1/129"])(
  "%s is no range",
  (range) => {
    const settings = { PLUMBLINE_URL: PUBLIC, PLUMBLINE_TRUSTED_PROXIES: range };
    expect(() => reachOf("localhost", false, settings)).toThrow("no address or range");
  },
);

describe("the site", () => {
  const headers = { host: "app:3000", "x-forwarded-host": "other.example.com", "x-forwarded-proto": "https" };

  it("is what a trusted proxy forwards, and nobody else", () => {
    expect(answer(PROXIED, "GET", headers)).toBe("https://other.example.com");
    expect(answer(PROXIED, "GET", headers, "192.0.2.1")).toBe("http://app:3000");
  });

  it.each([undefined, "", "a b", "user@localhost", "localhost/path", "localhost:port"])("is never %s", (host) => {
    expect(answer(PROXIED, "GET", { host })).toBe(400);
  });
});

describe.each(["POST", "PUT", "PATCH", "DELETE"])("%s", (method) => {
  it.each<[IncomingHttpHeaders, string | number]>([
    [{}, PUBLIC],
    [{ origin: PUBLIC, "sec-fetch-site": "same-origin" }, PUBLIC],
    [{ origin: PUBLIC, host: "127.0.0.1:3000" }, PUBLIC],
    [{ origin: "http://indices.example.com" }, 403],
    [{ origin: `${PUBLIC}:8443` }, 403],
    [{ origin: `${PUBLIC}.example.net` }, 403],
    [{ origin: "null" }, 403],
    [{ origin: "" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
  ])("with %j gets %s", (headers, expected) => {
    expect(answer(PROXIED, method, { host: "indices.example.com", ...headers })).toBe(expected);
  });
});

it("refuses a null character in the address, and admits the text %00", () => {
  const ask = (url: string) => admit("127.0.0.1", { method: "GET", url, headers: { host: "localhost" } }, LOCAL);
  expect(ask("/announcements?q=a%00")).toMatchObject({ status: 400, reason: expect.stringContaining("Remove %00") });
  expect(ask("/announcements?q=a%2500")).toHaveProperty("site");
});

it("lets another site read", () => {
  expect(answer(PROXIED, "GET", { host: "indices.example.com", origin: "https://fund.example.net" })).toBe(PUBLIC);
});

describe.each([
  ["the sample", SAMPLE],
  ["a workspace with no address", LOCAL],
])("%s", (_, reach) => {
  it.each(["localhost:3000", "127.0.0.1:3000", "[::1]:3000"])("answers at %s", (host) => {
    expect(answer(reach, "POST", { host, origin: `http://${host}` })).toBe(`http://${host}`);
  });

  it.each<IncomingHttpHeaders>([
    { host: "localhost.example.com" },
    { "x-forwarded-for": "127.0.0.1" },
    { "x-forwarded-host": "localhost" },
    { "x-real-ip": "192.0.2.1" },
    { forwarded: "for=192.0.2.1" },
    { via: "1.1 proxy" },
  ])("refuses %j", (headers) => {
    expect(answer(reach, "GET", { host: "localhost:3000", ...headers })).toBe(403);
  });
});

it.each([
  ["0.0.0.0", true, {}, /localhost only. Leave out --host/],
  ["localhost", true, { PLUMBLINE_URL: PUBLIC }, /localhost only. Unset PLUMBLINE_URL/],
  ["localhost", false, { PLUMBLINE_URL: "indices.example.com" }, /not the address of a site/],
  ["localhost", false, { PLUMBLINE_URL: `${PUBLIC}/plumbline` }, /with no path/],
  ["localhost", false, { PLUMBLINE_TRUSTED_PROXIES: "127.0.0.1" }, /PLUMBLINE_URL is not/],
  ["localhost", false, { PLUMBLINE_URL: PUBLIC, PLUMBLINE_TRUSTED_PROXIES: "nginx" }, /"nginx", which is no address/],
  ["localhost", false, { PLUMBLINE_URL: PUBLIC, PLUMBLINE_TRUSTED_PROXIES: "10.0.0.0/33" }, /no address or range/],
])("does not start on %s, sample %s, with %j", (host, sample, settings, message) => {
  expect(() => reachOf(host, sample, settings)).toThrow(message);
});
