import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { hashPassword } from "better-auth/crypto";
import { Secret } from "otpauth";
import { expect, it } from "vitest";
import { sha256 } from "@/lib/core/hash";
import { readInvitation } from "@/lib/server/accounts/people/accept-invitation";
import { invite } from "@/lib/server/accounts/people/invite";
import { issueReset } from "@/lib/server/accounts/people/recover-account";
import { readReset } from "@/lib/server/accounts/people/reset-password";
import { signInWithProvider } from "@/lib/server/accounts/sign-in/provider-sign-in";
import { workspaceKey } from "@/lib/server/accounts/sign-in/secrets";
import { signInWithCode } from "@/lib/server/accounts/sign-in/sign-in";
import { createToken } from "@/lib/server/accounts/tokens/manage-tokens";
import { tokenActor } from "@/lib/server/accounts/tokens/token-actor";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { database } from "@/lib/server/platform/database/client";
import { directly } from "@/lib/server/platform/database/direct";
import { knownMigrations, migrate } from "@/lib/server/platform/database/migrate";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { restoreBackup } from "@/lib/server/proof/backups/restore-backup";
import { writeBackup } from "@/lib/server/proof/backups/write-backup";
import { expectRefusal } from "../support/steps";
import { newFolder, newLocation, PASSWORD, people, useWorkspace } from "../support/workspace";
import { from, holding, nameOf, secretIn, signIn, tryPassword, turnOnCodes } from "./steps";

useWorkspace(async () => undefined);

it("stores no secret in the clear, and restores every way in but sessions and counts", async () => {
  const { key, code, recovery } = await turnOnCodes(people.chair);
  const identity = { issuer: "https://provider.example", subject: "7", email: "auditor@example.com" };
  const cookie = (await signInWithProvider(identity, from(), recountOpenProposals)).secret;
  const token = await createToken(people.analyst, { name: "Script", scopes: ["read"], days: 7 });
  const invitation = secretIn(
    (await invite(people.administrator, { name: "new", email: "new@example.com", roles: ["member"] })).link,
  );
  const reset = secretIn((await issueReset(people.administrator, people.publisher.id!)).link);
  await expectRefusal(tryPassword("a-password-in-the-wrong-field", "a-near-miss"), "signed-out", /do not match/);

  const file = path.join(newFolder(), "copy.backup");
  await writeBackup(workspaceLocation(), file);
  const left = [await database().session.findMany(), await database().attempt.findMany()];
  expect(left.map((rows) => rows.length)).toEqual([1, 1]);
  const stored = gunzipSync(readFileSync(file)).toString() + JSON.stringify(left);
  const secrets = [
    PASSWORD,
    "wrong-field",
    "a-near-miss",
    key,
    Secret.fromBase32(key).utf8,
    cookie,
    token,
    invitation,
    reset,
  ];
  const codes = [recovery[0]!, recovery[0]!.replaceAll("-", "")];
  expect([...secrets, ...codes].filter((secret) => stored.includes(secret))).toEqual([]);
  const log = JSON.stringify(await database().auditEvent.findMany());
  expect(
    [cookie, token, invitation, reset].map((secret) => [stored, log].map((text) => text.includes(sha256(secret)))),
  ).toEqual(Array(4).fill([true, false]));

  const restored = await newLocation();
  await restoreBackup(restored, file);
  await closeWorkspace();
  await openWorkspace(restored);
  expect([await nameOf(cookie), await database().attempt.count()]).toEqual([null, 0]);
  for (const each of [code(1), recovery[0]!])
    expect(await nameOf((await signInWithCode({ code: each }, holding(await signIn("chair")))).secret)).toBe("chair");
  expect(
    await nameOf((await signInWithProvider({ ...identity, email: null }, from(), recountOpenProposals)).secret),
  ).toBe("auditor");
  expect((await tokenActor(`Bearer ${token}`, "read")).id).toBe(people.analyst.id);
  expect([await readInvitation(invitation), await readReset(reset)]).toMatchObject([
    { email: "new@example.com" },
    { email: "publisher@example.com" },
  ]);
});

it("carries passwords and feeds over from before tokens had owners, under the workspace's own secret", async () => {
  const [older, hash, otherKey] = [await newLocation(), await hashPassword(PASSWORD), await workspaceKey("a purpose")];
  await directly(older, "write", async (direct) => {
    await migrate(
      direct,
      knownMigrations().filter((name) => name < "0011"),
    );
    for (const [at, name] of ["first", "second"].entries()) {
      const times = Array<string>(2).fill(`202${at}-01-01T00:00:00.000+00:00`);
      await direct.rows(
        `INSERT INTO "User" ("id", "name", "email", "roles", "createdAt", "updatedAt") VALUES (?, ?, ?, 'analyst,administrator', ?, ?)`,
        [name, name, `${name}@example.com`, ...times],
      );
      await direct.rows(
        `INSERT INTO "Account" ("id", "accountId", "providerId", "userId", "password", "createdAt", "updatedAt") VALUES (?, ?, 'credential', ?, ?, ?, ?)`,
        [name, name, name, hash, ...times],
      );
    }
    for (const [id, by, revokedAt] of [
      ["a", "second", null],
      ["b", "gone", null],
      ["c", "first", "2025"],
    ] as const)
      await direct.rows(`INSERT INTO "FeedToken" VALUES (?, 'Vendor', ?, 'last', ?, '2024', ?)`, [
        id,
        sha256(`plf_${id}`),
        by,
        revokedAt,
      ]);
  });
  await closeWorkspace();
  await openWorkspace(older);
  expect(await nameOf(await signIn("second"))).toBe("second");
  expect([await tokenActor("Bearer plf_a", "ticks"), await tokenActor("Bearer plf_b", "stream")]).toMatchObject([
    { id: "second" },
    { id: "first" },
  ]);
  await expectRefusal(tokenActor("Bearer plf_a", "read"), "forbidden", /do not include/);
  await expectRefusal(tokenActor("Bearer plf_c", "ticks"), "signed-out", /revoked/);
  expect(await workspaceKey("a purpose")).not.toBe(otherKey);
});
