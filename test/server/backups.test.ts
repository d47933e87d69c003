import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeEach, expect, it } from "vitest";
import { closeWorkspace, openWorkspace, workspaceExists } from "@/lib/server/host/workspace/open-workspace";
import { database, databaseFile } from "@/lib/server/platform/database/client";
import { directly } from "@/lib/server/platform/database/direct";
import { appliedMigrations, knownMigrations, migrate } from "@/lib/server/platform/database/migrate";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { restoreBackup } from "@/lib/server/proof/backups/restore-backup";
import { writeBackup } from "@/lib/server/proof/backups/write-backup";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { plumbline } from "./support/processes";
import { announce, AUGUST, change, close, expectRefusal, launch, overview } from "./support/steps";
import { newFolder, newLocation, people, useWorkspace } from "./support/workspace";

useWorkspace();

let file: string;
beforeEach(async () => {
  await launch(AUGUST);
  await announce(change("OSCAR", "NEXT"));
  await close("2025-08-13");
  file = path.join(newFolder(), "copy.backup");
});

async function switchTo(location: string): Promise<void> {
  await closeWorkspace();
  await openWorkspace(location);
}

const linesOf = (backup: string) => gunzipSync(readFileSync(backup)).toString().trimEnd().split("\n");
const everything = async () => [
  await overview(),
  await database().user.findMany({ orderBy: { id: "asc" } }),
  await database().auditEvent.findMany({ orderBy: { sequence: "asc" } }),
];

it("goes through an embedded workspace and back with every row, verifies, and takes new work", async () => {
  const before = await everything();
  const [folder, last, second] = [newFolder(), await newLocation(), path.join(newFolder(), "second.backup")];
  expect(await plumbline("backup", file, "--workspace", workspaceLocation())).toMatchObject({ status: 0 });
  expect(await plumbline("restore", file, "--workspace", folder)).toMatchObject({ status: 0 });
  await writeBackup(folder, second);
  expect(linesOf(second).slice(1, -1).sort()).toEqual(linesOf(file).slice(1, -1).sort());

  await restoreBackup(last, second);
  await switchTo(last);
  expect(await everything()).toEqual(before);
  await announce(change("MIKE", "THIRD"));
  await close("2025-08-22");
  expect(await plumbline("verify", "--workspace", last)).toMatchObject({ status: 0 });
  if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
});

it("holds one moment of a workspace that is being written to", async () => {
  const closing = close("2025-08-28");
  expect(await plumbline("backup", file, "--workspace", workspaceLocation())).toMatchObject({ status: 0 });
  await closing;
  const restored = await newLocation();
  await restoreBackup(restored, file);
  await switchTo(restored);
  expect((await verifyWorkspace(people.auditor, {})).faults).toEqual([]);
});

it("is never restored over a workspace that has anything in it, nor written over a file", async () => {
  await writeBackup(workspaceLocation(), file);
  await close("2025-08-14");
  await expectRefusal(restoreBackup(workspaceLocation(), file), "conflict", /is not empty/);
  await expectRefusal(writeBackup(workspaceLocation(), file), "conflict", /exists already/);
  expect((await overview()).index.closedThrough).toBe("2025-08-14");

  await switchTo(await newLocation());
  await closeWorkspace();
  await restoreBackup(workspaceLocation(), file);
  expect((await overview()).index.closedThrough).toBe("2025-08-13");
});

it.each<[string, (backup: string) => Uint8Array | string, RegExp]>([
  ["cut off", (backup) => readFileSync(backup).subarray(0, -200), /cut off/],
  ["short of its last rows", (backup) => gzipSync(linesOf(backup).slice(0, -3).join("\n")), /cut off/],
  ["altered", (backup) => gzipSync(linesOf(backup).join("\n").replace("For a reason.", "For no reason")), /altered/],
  ["no backup", () => "date,symbol,close", /not a backup/],
  [
    "from a later release",
    (backup) => gzipSync(linesOf(backup).join("\n").replace('"0001_initial"', '"0001_initial","9999_later"')),
    /newer Plumbline/,
  ],
])("a file that is %s restores nothing", async (_name, spoil, words) => {
  await writeBackup(workspaceLocation(), file);
  writeFileSync(file, spoil(file));
  const target = await newLocation();
  await expect(restoreBackup(target, file)).rejects.toThrow(words);
  expect(await workspaceExists(target)).toBe(false);
});

it("is made of an embedded workspace before it is migrated, and restores into this release", async () => {
  const folder = path.join(newFolder(), "older");
  mkdirSync(folder);
  await directly(folder, "write", async (direct) => {
    await migrate(direct, knownMigrations().slice(0, 1));
    await direct.rows(
      `INSERT INTO "Workspace" ("id", "quorum", "authSecret", "createdAt") VALUES (1, 5, 'secret', '')`,
    );
  });
  await switchTo(folder);
  await switchTo(folder);
  const backups = readdirSync(path.join(folder, "backups"));
  expect(backups).toEqual([expect.stringMatching(/^before-0002_/)]);

  const restored = await newLocation();
  await restoreBackup(restored, path.join(folder, "backups", backups[0]!));
  await switchTo(restored);
  expect([await directly(restored, "read", appliedMigrations), await database().workspace.findFirst()]).toMatchObject([
    knownMigrations(),
    { quorum: 5 },
  ]);
});

it("a workspace from a later release is refused, and not a byte of it changes", async () => {
  const folder = newFolder();
  await switchTo(folder);
  await database().$executeRawUnsafe(`INSERT INTO "Migration" VALUES ('9999_later')`);
  await closeWorkspace();
  const before = readFileSync(databaseFile(folder));
  await expectRefusal(openWorkspace(folder), "bad-input", /A newer Plumbline wrote.*Upgrade/);
  expect([readFileSync(databaseFile(folder)).equals(before), existsSync(path.join(folder, "backups"))]).toEqual([
    true,
    false,
  ]);
});
