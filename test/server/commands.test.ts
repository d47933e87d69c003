import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { latestDataVersion } from "@/lib/server/market/versions/stored-files";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { csv, PRICES_HEADER, pricesFile, securitiesFile } from "./support/market";
import { plumbline } from "./support/processes";
import { AUGUST, launch } from "./support/steps";
import { newFolder, people, useWorkspace } from "./support/workspace";

useWorkspace();

async function folderOf(...files: ReturnType<typeof csv>[]): Promise<string> {
  const folder = newFolder();
  for (const { name, read } of files) writeFileSync(path.join(folder, name), await read());
  return folder;
}

it("import makes a workspace from a folder, and says when nothing changes", async () => {
  const args = [
    "import",
    await folderOf(securitiesFile(), pricesFile("2025-08-01", AUGUST)),
    "--workspace",
    path.join(newFolder(), "new"),
  ];
  expect(await plumbline(...args)).toMatchObject({ status: 0, stdout: expect.stringMatching(/38 rows of prices/) });
  expect(JSON.parse((await plumbline(...args, "--json")).stdout)).toMatchObject({
    files: Array(2).fill({ unchanged: true }),
  });
});

it("import lists the problems of a bad file, and takes none of the files", async () => {
  const folder = await folderOf(
    pricesFile("2026-01-02", "2026-01-05"),
    csv("bad.csv", PRICES_HEADER, `${AUGUST},ALFA,fifty,1,1`),
  );
  expect(await plumbline("import", folder, "--workspace", workspaceLocation())).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/bad\.csv, row 2, column close/),
  });
  expect(await latestDataVersion()).toBe(1);
});

it("close stops before a review with status 1, and goes on with the defaults", async () => {
  await launch("2025-09-18");
  const args = ["close", "--through", "2025-09-23", "--workspace", workspaceLocation()];
  expect(await plumbline(...args)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/closed through Fri 19 Sep 2025/),
    stderr: expect.stringMatching(/HGX stopped short.*not announced/),
  });
  const { status, stdout } = await plumbline(...args, "--accept-defaults", "--json");
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { indices: [{ closedThrough: "2025-09-23", daysClosed: 2 }] },
  ]);
  expect((await listEvents(people.auditor, { topic: "close" }))[0]!.actorName).toMatch(/^Command line/);
});

it("close makes no workspace where there is none", async () => {
  const folder = path.join(newFolder(), "absent");
  const result = await plumbline("close", "--through", AUGUST, "--workspace", folder);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/There is no workspace/) });
  expect(existsSync(folder)).toBe(false);
});

it("sample leaves a workspace that is in use alone", async () => {
  const result = await plumbline("sample", "--workspace", workspaceLocation());
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/is not empty/) });
  expect(await getWorkspace()).toMatchObject({ sample: false });
});
