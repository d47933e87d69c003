import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { frontDoor } from "./front-door";
import { reachOf } from "./reach";
import { ReadyPages } from "./ready-pages";

async function site() {
  const world = { state: "first", drawn: 0, status: 200, whileDrawing: () => {}, readable: true };
  const app: RequestListener = (request, response) => {
    const page = `${world.state} ${request.headers["content-security-policy"]}`;
    world.drawn += 1;
    world.whileDrawing();
    response.writeHead(world.status, { "content-type": "text/html" }).end(page);
  };
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const pages = new ReadyPages(origin, async () => (world.readable ? world.state : Promise.reject(new Error("down"))));
  server.on("request", frontDoor(reachOf("localhost", false, {}), pages.before(app)));
  return { world, pages, ask: (address = "/page", request: RequestInit = {}) => fetch(origin + address, request) };
}

it.each(["gzip", "identity"])(
  "sends a ready page as %s, each time with that response's own nonce",
  async (encoding) => {
    const { world, pages, ask } = await site();
    await pages.draw("/page");
    const response = await ask("/page", { headers: { "accept-encoding": encoding } });
    expect(await response.text()).toBe(`first ${response.headers.get("content-security-policy")}`);
    expect(response.headers.get("content-type")).toBe("text/html");
    expect(response.headers.get("content-encoding") ?? "identity").toBe(encoding);
    expect(world.drawn).toBe(1);
  },
);

it("never sends one from before a change, even a change made while it was drawn", async () => {
  const { world, pages, ask } = await site();
  await pages.draw("/page");
  world.state = "second";
  expect(await (await ask()).text()).toMatch(/^second/);
  world.whileDrawing = () => (world.state = "third");
  await pages.draw("/page");
  expect(await (await ask()).text()).toMatch(/^third/);
});

it("leaves to the app other addresses, methods, the router's requests, a chosen theme, failures and an unreadable state", async () => {
  const { world, pages, ask } = await site();
  await pages.draw("/page");
  await Promise.all([ask("/page?a=1"), ask("/page", { method: "POST" }), ask("/page", { headers: { rsc: "1" } })]);
  await ask("/page", { headers: { cookie: "session=1; plumbline-theme=dark" } });
  await ask("/page", { headers: { cookie: "session=1" } });
  world.readable = false;
  await ask();
  expect(world.drawn).toBe(6);
  Object.assign(world, { readable: true, status: 500 });
  await pages.draw("/page");
  world.status = 200;
  await ask();
  expect(world.drawn).toBe(8);
});
