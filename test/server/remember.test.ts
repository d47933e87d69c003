import { expect, it } from "vitest";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { remember, rememberRecord } from "@/lib/server/platform/remember";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { AUGUST, importPrices } from "./support/steps";
import { useWorkspace } from "./support/workspace";

useWorkspace();

const offer = (value: string) =>
  Promise.all([remember, rememberRecord].map((keep) => keep("slot", 1, async () => value)));

it("a value of the record outlasts an import, and nothing outlasts the opening of a workspace", async () => {
  await offer("first");
  expect(await offer("second")).toEqual(["first", "first"]);
  await importPrices(`${AUGUST},ALFA,51,500000,600000000`);
  await loadMarket();
  expect(await offer("third")).toEqual(["third", "first"]);
  await closeWorkspace();
  await openWorkspace(workspaceLocation());
  expect(await offer("fourth")).toEqual(["fourth", "fourth"]);
});
