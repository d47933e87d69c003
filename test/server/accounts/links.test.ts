import { describe, expect, it, onTestFinished } from "vitest";
import { acceptInvitation, readInvitation } from "@/lib/server/accounts/people/accept-invitation";
import { invite, listInvitations, renewInvitation, withdrawInvitation } from "@/lib/server/accounts/people/invite";
import { listActive } from "@/lib/server/accounts/people/list-users";
import { issueReset } from "@/lib/server/accounts/people/recover-account";
import { readReset, requestReset, resetPassword } from "@/lib/server/accounts/people/reset-password";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { countAttempt } from "@/lib/server/accounts/sign-in/limits";
import { findSession } from "@/lib/server/accounts/sign-in/sessions";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { startMailbox } from "../support/mailbox";
import { plumbline } from "../support/processes";
import { expectRefusal } from "../support/steps";
import { PASSWORD, people, useWorkspace } from "../support/workspace";
import {
  endings,
  from,
  later,
  logged,
  nameOf,
  secretIn,
  signIn,
  stubSettings,
  tryPassword,
  turnOnCodes,
} from "./steps";

useWorkspace(async () => undefined);

const NEW_PASSWORD = "another password";
const inviteNew = (email = " New@Example.com") =>
  invite(people.administrator, { name: "new", email, roles: ["member"] });
const accept = (link: string | null, password = PASSWORD) =>
  acceptInvitation({ secret: secretIn(link), password }, from(), recountOpenProposals);
const reset = (link: string | null) => resetPassword({ secret: secretIn(link), password: NEW_PASSWORD }, from());
const resetLink = async () => (await issueReset(people.administrator, people.chair.id!)).link;

async function withMail() {
  const mailbox = await startMailbox();
  onTestFinished(mailbox.stop);
  stubSettings(mailbox.settings);
  return mailbox;
}

describe("an invitation", () => {
  it("makes one account with its roles, and until then adds no voter", async () => {
    const { link } = await inviteNew();
    expect(await listActive("member")).toHaveLength(3);
    expect(await readInvitation(secretIn(link))).toEqual({ name: "new", email: "new@example.com", roles: ["member"] });
    await expectRefusal(accept(link, "short"), "bad-input", /10 characters/, "password");
    expect(await endings(2, () => accept(link))).toEqual({ ok: 1, "not-found": 1 });
    expect((await findSession(await signIn("new")))?.actor.roles).toEqual(["member"]);
    expect([(await listActive("member")).length, await listInvitations(people.administrator)]).toEqual([4, []]);
    expect(await logged("user.invited")).toEqual(["administrator: Invited new (new@example.com) as committee member"]);
    await expectRefusal(inviteNew(), "conflict", /has an account already/, "email");
  });

  it("stops working when it is renewed, withdrawn or a week old", async () => {
    const first = await inviteNew();
    const { id } = (await listInvitations(people.administrator))[0]!;
    const second = await renewInvitation(people.administrator, id);
    await expectRefusal(accept(first.link), "not-found", /replaced/);
    later(7 * 24 * 60 - 1);
    await readInvitation(secretIn(second.link));
    later(2);
    await expectRefusal(accept(second.link), "not-found", /expired/);
    const third = await renewInvitation(people.administrator, id);
    await withdrawInvitation(people.administrator, id);
    await expectRefusal(accept(third.link), "not-found", /expired/);
  });

  it("is mailed and kept from the administrator, unless the mail fails", async () => {
    const { links, stop } = await withMail();
    expect(await inviteNew()).toMatchObject({ link: null, mailError: null });
    expect(links).toMatchObject([{ to: "new@example.com" }]);
    expect(await nameOf((await accept(links[0]!.link)).secret)).toBe("new");
    await stop();
    const { link, mailError } = await inviteNew("other@example.com");
    expect(mailError).toMatch(/ECONNREFUSED/);
    await accept(link);
  });
});

describe("a password link", () => {
  it("works once, ends the sessions and lifts a lock", async () => {
    const before = await signIn("chair");
    await endings(10, () => countAttempt("password", "chair@example.com", from()));
    const [replaced, link] = [await resetLink(), await resetLink()];
    await expectRefusal(reset(replaced), "not-found", /replaced/);
    await expectRefusal(accept(link), "not-found", /invitation/);
    expect(await readReset(secretIn(link))).toEqual({ email: "chair@example.com" });
    expect(await endings(2, () => reset(link))).toEqual({ ok: 1, "not-found": 1 });
    expect(await nameOf(before)).toBeNull();
    await expectRefusal(signIn("chair"), "signed-out", /do not match/);
    expect(await nameOf((await tryPassword("chair", NEW_PASSWORD)).secret)).toBe("chair");
  });

  it("is no way round two-factor codes or a deactivation", async () => {
    await turnOnCodes(people.chair);
    const { needsCode, secret } = await reset(await resetLink());
    expect([needsCode, await nameOf(secret)]).toEqual([true, null]);
    const link = await resetLink();
    for (const disabled of [true, false])
      await updateUser(
        people.administrator,
        { id: people.chair.id!, roles: ["member"], disabled },
        recountOpenProposals,
      );
    await expectRefusal(reset(link), "not-found", /expired/);
    await expectRefusal(issueReset(people.administrator, people.administrator.id!), "conflict", /Your account/);
  });

  it("is mailed on request for an hour, within a limit, with the same answers where there is no account", async () => {
    const ask = async (name: string) => (await requestReset({ email: `${name}@example.com` }, from()))();
    await expectRefusal(ask("chair"), "conflict", /sends no email/);
    const { links } = await withMail();
    for (const name of ["nobody", "chair"])
      expect(await endings(4, () => ask(name))).toEqual({ ok: 3, "too-many-attempts": 1 });
    expect(links.map(({ to }) => to)).toEqual(Array(3).fill("chair@example.com"));
    await reset(links[0]!.link);
    await expectRefusal(reset(links[1]!.link), "not-found", /replaced/);
    await ask("analyst");
    later(61);
    await expectRefusal(reset(links[3]!.link), "not-found", /expired/);
  });

  it("comes from the command line for a sole administrator who has lost everything", async () => {
    await turnOnCodes(people.administrator);
    const recover = (...args: string[]) => plumbline("recover", ...args, "--workspace", workspaceLocation());
    expect((await recover("admin@example.com")).stderr).toMatch(
      /no account. Administrators here: administrator@example.com/,
    );
    const { secret } = await reset((await recover("administrator@example.com", "--two-factor")).stdout.trim());
    expect(await nameOf(secret)).toBe("administrator");
    expect(await logged("user.two-factor-stopped")).toEqual([expect.stringMatching(/^Command line/)]);
  });
});
