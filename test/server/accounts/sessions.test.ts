import { describe, expect, it, vi } from "vitest";
import { Refusal } from "@/lib/core/problems";
import { createFirstAdministrator } from "@/lib/server/accounts/people/create-user";
import { getAccount } from "@/lib/server/accounts/people/get-account";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { endOwnSession, revokeSessions } from "@/lib/server/accounts/sign-in/end-sessions";
import { countAttempt } from "@/lib/server/accounts/sign-in/limits";
import { changePassword } from "@/lib/server/accounts/sign-in/passwords";
import { findSession, noteActivity } from "@/lib/server/accounts/sign-in/sessions";
import { checkSignInSettings } from "@/lib/server/accounts/sign-in/sign-in-settings";
import { networkOf } from "@/lib/server/accounts/sign-in/addresses";
import { streamValues } from "@/lib/server/calculation/intraday/stream-values";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { database } from "@/lib/server/platform/database/client";
import { workspaceLocation } from "@/lib/server/platform/settings";
import { expectRefusal, refusalOf } from "../support/steps";
import { newLocation, PASSWORD, people, useWorkspace } from "../support/workspace";
import { endings, from, holding, later, logged, nameOf, signIn, tryPassword } from "./steps";

useWorkspace(async () => undefined);

describe("limits", () => {
  it("let ten guesses through of many at once, outlast a restart, and lift by themselves", async () => {
    expect(await endings(14, () => tryPassword("chair", "a guess"))).toEqual({
      "signed-out": 10,
      "too-many-attempts": 4,
    });
    await closeWorkspace();
    await openWorkspace(workspaceLocation());
    await expectRefusal(signIn("chair"), "too-many-attempts", /Try again in 15 minutes/);
    await tryPassword("chair", PASSWORD, from(2));
    await expectRefusal(signIn("chair"), "too-many-attempts", /15 minutes/);
    const failures = await logged("user.attempt-failed");
    expect(failures).toHaveLength(10);
    expect(failures).toContain("A visitor: Gave a wrong password for chair from 192.0.2.1, and reached the limit");
    later(15.1);
    expect(await nameOf(await signIn("chair"))).toBe("chair");
  });

  it("count one account over all addresses, and one address over all accounts", async () => {
    expect(await endings(31, (at) => countAttempt("password", "chair@example.com", from(at + 10)))).toEqual({
      ok: 30,
      "too-many-attempts": 1,
    });
    await expectRefusal(signIn("chair"), "too-many-attempts", /too many/);
    expect(await endings(101, (at) => countAttempt("password", `${at}@example.com`, from(2)))).toEqual({
      ok: 100,
      "too-many-attempts": 1,
    });
    await expectRefusal(tryPassword("analyst", PASSWORD, from(2)), "too-many-attempts", /too many/);
    expect(await nameOf(await signIn("analyst"))).toBe("analyst");
  });

  it("answer the same for an address with no account, or a deactivated one", async () => {
    await updateUser(
      people.administrator,
      { id: people.auditor.id!, roles: ["auditor"], disabled: true },
      recountOpenProposals,
    );
    const answers = async (name: string) => {
      for (let made = 0; made < 9; made++) await countAttempt("password", `${name}@example.com`, from());
      return [await refusalOf(tryPassword(name, "a guess")), await refusalOf(tryPassword(name, "a guess"))];
    };
    const known = await answers("chair");
    expect(known).toMatchObject([{ code: "signed-out" }, { code: "too-many-attempts" }]);
    expect([await answers("nobody"), await answers("auditor")]).toEqual([known, known]);
    await expectRefusal(tryPassword("auditor", PASSWORD, from(2)), "forbidden", /deactivated/);
  });

  it("hold for the set-up code", async () => {
    await closeWorkspace();
    await openWorkspace(await newLocation());
    vi.stubEnv("PLUMBLINE_SETUP_CODE", "right");
    const setUp = (code: string, visitor = from()) =>
      createFirstAdministrator({ name: "First", email: "first@example.com", password: PASSWORD, code }, visitor);
    expect(await endings(11, () => setUp("wrong"))).toEqual({ forbidden: 10, "too-many-attempts": 1 });
    await expectRefusal(setUp("right"), "too-many-attempts", /too many/);
    expect((await setUp("right", from(2))).roles).toEqual(["administrator"]);
  });

  it.each([
    ["::ffff:192.0.2.7", "192.0.2.7"],
    ["2001:DB8:0:01:a:b:c:d", "2001:db8:0:1::/64"],
    ["2001:db8::1:0:0:0:9", "2001:db8:0:1::/64"],
    ["::1", "0:0:0:0::/64"],
  ])("count %s as %s", (address, network) => expect(networkOf(address)).toBe(network));
});

describe("a session", () => {
  const visit = async (cookie: string) => noteActivity((await findSession(cookie))!);

  it("ends when idle, and after a day however busy", async () => {
    const [idle, busy] = [await signIn("chair"), await signIn("analyst")];
    later(239);
    expect(await nameOf(idle)).toBe("chair");
    await visit(busy);
    later(2);
    expect([await nameOf(idle), await nameOf(busy)]).toEqual([null, "analyst"]);
    for (let step = 0; step < 6; step++) {
      later(199);
      await visit(busy);
    }
    later(6);
    expect(await nameOf(busy)).toBeNull();
    await signIn("auditor");
    expect(await database().session.count()).toBe(1);
  });

  it("is not written to at each request, and follows the settings at once", async () => {
    const cookie = await signIn("chair");
    const before = await database().session.findMany();
    later(4);
    await visit(cookie);
    expect(await database().session.findMany()).toEqual(before);
    vi.stubEnv("PLUMBLINE_SESSION_IDLE_MINUTES", "3");
    expect(await nameOf(cookie)).toBeNull();
    vi.stubEnv("PLUMBLINE_SESSION_HOURS", "8h");
    expect(checkSignInSettings).toThrow(/PLUMBLINE_SESSION_HOURS is not a whole number/);
  });

  it("is listed and ended by its owner or an administrator, and by nobody else", async () => {
    const [here, second, third, other] = [
      await signIn("chair"),
      await signIn("chair"),
      await signIn("chair"),
      await signIn("analyst"),
    ];
    const open = () => Promise.all([here, second, third, other].map(nameOf));
    const userId = people.chair.id!;
    const { sessions } = await getAccount(people.chair, userId, holding(here));
    expect(sessions.map(({ current }) => current)).toEqual([false, false, true]);
    await expectRefusal(getAccount(people.auditor, userId, from()), "forbidden", /administrator/);
    await expectRefusal(revokeSessions(people.analyst, { userId }, from()), "forbidden", /administrator/);
    await revokeSessions(people.analyst, { userId: people.analyst.id!, sessionId: sessions[0]!.id }, holding(other));
    await revokeSessions(people.chair, { userId, sessionId: sessions[1]!.id }, holding(here));
    expect(await open()).toEqual(["chair", null, "chair", "analyst"]);
    await revokeSessions(people.chair, { userId }, holding(here));
    expect(await open()).toEqual(["chair", null, null, "analyst"]);
    await revokeSessions(people.administrator, { userId }, from());
    await endOwnSession(holding(other));
    expect(await open()).toEqual([null, null, null, null]);
    expect((await logged("user.sessions-ended")).at(-1)).toBe("administrator: Ended 1 session of chair");
    expect(await logged("user.signed-out")).toEqual(["analyst: Signed out"]);
  });

  it("gets a new cookie with a new password, and the others end", async () => {
    const [here, there] = [await signIn("chair"), await signIn("chair")];
    const change = (currentPassword: string) =>
      changePassword(people.chair, { currentPassword, newPassword: "another password" }, holding(here));
    await expectRefusal(change("a guess"), "bad-input", /not your current password/, "currentPassword");
    expect(await Promise.all([await change(PASSWORD), here, there].map(nameOf))).toEqual(["chair", null, null]);
    await expectRefusal(signIn("chair"), "signed-out", /do not match/);
  });

  it("takes its open stream with it", async () => {
    const cookie = await signIn("chair");
    let checks = 0;
    const signedIn = async () => {
      checks += 1;
      return (await findSession(cookie))?.actor ?? Promise.reject(new Refusal("signed-out", "Signed out."));
    };
    const response = await streamValues(new Request("http://localhost/api/intraday/stream"), signedIn);
    await updateUser(
      people.administrator,
      { id: people.chair.id!, roles: ["member"], disabled: true },
      recountOpenProposals,
    );
    expect([await response.text(), checks]).toEqual(["retry: 200\n\n", 2]);
  });
});
