import { expect, it } from "vitest";
import { getAccount } from "@/lib/server/accounts/people/get-account";
import { invite } from "@/lib/server/accounts/people/invite";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { hasFeed } from "@/lib/server/accounts/tokens/list-tokens";
import { createToken, revokeToken } from "@/lib/server/accounts/tokens/manage-tokens";
import { tokenActor } from "@/lib/server/accounts/tokens/token-actor";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { can, ROLES, type Actor, type Permission } from "@/lib/workflow/roles";
import { SCOPES, type Scope } from "@/lib/workflow/token-scopes";
import { expectRefusal } from "../support/steps";
import { addPerson, people, useWorkspace } from "../support/workspace";
import { from, later, logged } from "./steps";

useWorkspace(async () => undefined);

const make = async (owner: Actor, scopes: Scope[], days = 30) =>
  `Bearer ${await createToken(owner, { name: scopes.join(" "), scopes, days })}`;
const tokenOf = async (owner: Actor) => (await getAccount(owner, owner.id!, from())).tokens[0]!;
const TRIED: Permission[] = [
  "read",
  "read-pending",
  "import",
  "launch",
  "close",
  "propose",
  "vote",
  "publish",
  "administer",
];
const powersOf = (actor: Actor) => TRIED.filter((permission) => can(actor, permission));

it("does only what its scopes say, even for an owner with every role", async () => {
  const owner = await addPerson("everything", ...ROLES);
  const powers: Record<string, Permission[]> = {};
  for (const scope of SCOPES) powers[scope] = powersOf(await tokenActor(await make(owner, [scope]), scope));
  expect(powers).toEqual({
    read: ["read"],
    "read-pending": ["read", "read-pending"],
    import: ["read", "import"],
    ticks: [],
    stream: [],
  });
  const actor = await tokenActor(await make(owner, [...SCOPES]), "read");
  await expectRefusal(
    invite(actor, { name: "A", email: "a@example.com", roles: ["member"] }),
    "forbidden",
    /This token cannot/,
  );
  await expectRefusal(
    tokenActor(await make(owner, ["import", "stream"]), "read"),
    "forbidden",
    /do not include “Read”/,
  );
});

it("never has more than its owner's roles, when it is made or later", async () => {
  await expectRefusal(make(people.chair, ["import"]), "forbidden", /analyst or administrator/);
  await expectRefusal(make(people.administrator, ["read-pending"]), "forbidden", /before its release/);
  await expectRefusal(make(people.chair, ["vote" as Scope]), "bad-input", /no such scope/, "scopes");
  await expectRefusal(make(people.chair, ["read"], 366), "bad-input", /365 days/, "days");
  const token = await make(people.analyst, ["read", "read-pending", "import"]);
  await updateUser(
    people.administrator,
    { id: people.analyst.id!, roles: ["auditor"], disabled: false },
    recountOpenProposals,
  );
  await expectRefusal(tokenActor(token, "import"), "forbidden", /no longer has a role/);
  expect(powersOf(await tokenActor(token, "read"))).toEqual(["read", "read-pending"]);
  await updateUser(
    people.administrator,
    { id: people.analyst.id!, roles: ["auditor"], disabled: true },
    recountOpenProposals,
  );
  await expectRefusal(tokenActor(token, "read"), "signed-out", /deactivated/);
  expect((await tokenOf(people.analyst)).state).toBe("suspended");
});

it("shows its last use, warns of its end and then expires", async () => {
  const token = await make(people.administrator, ["ticks"]);
  expect(await tokenOf(people.administrator)).toMatchObject({ usedAt: null, state: "active", ending: token.slice(-4) });
  await tokenActor(token, "ticks");
  const { usedAt } = await tokenOf(people.administrator);
  await tokenActor(token, "ticks");
  expect((await tokenOf(people.administrator)).usedAt).toBe(usedAt);
  later(30 * 24 * 60 - 1);
  await tokenActor(token, "ticks");
  const last = await tokenOf(people.administrator);
  expect([last.state, last.usedAt! > usedAt!, await hasFeed()]).toEqual(["expiring", true, true]);
  later(2);
  await expectRefusal(tokenActor(token, "ticks"), "signed-out", /expired/);
  expect([(await tokenOf(people.administrator)).state, await hasFeed()]).toEqual(["expired", false]);
});

it.each(["analyst", "administrator"] as const)("is revoked by the %s, and not by a colleague", async (who) => {
  const token = await make(people.analyst, ["read"]);
  const { id } = await tokenOf(people.analyst);
  await expectRefusal(revokeToken(people.chair, id), "forbidden", /administrator/);
  expect((await tokenActor(token, "read")).name).toBe("analyst (token “read”)");
  await revokeToken(people[who], id);
  await expectRefusal(tokenActor(token, "read"), "signed-out", /revoked/);
  expect(await logged("user.token-revoked")).toEqual([`${who}: Revoked the token “read” of analyst`]);
});
