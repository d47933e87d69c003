import { beforeEach, expect, it, vi } from "vitest";
import { getAccount } from "@/lib/server/accounts/people/get-account";
import { resetTwoFactor } from "@/lib/server/accounts/people/recover-account";
import { signInWithCode } from "@/lib/server/accounts/sign-in/sign-in";
import { issueRecoveryCodes, startTwoFactor, stopTwoFactor } from "@/lib/server/accounts/sign-in/two-factor";
import { expectRefusal } from "../support/steps";
import { PASSWORD, people, useWorkspace } from "../support/workspace";
import { endings, from, holding, logged, nameOf, signIn, turnOnCodes } from "./steps";

useWorkspace(async () => undefined);

// A clock that stands still, since a code belongs to its half-minute.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
const wait = (minutes: number) => vi.setSystemTime(Date.now() + minutes * 60_000);

const give = (code: string, cookie: string) => signInWithCode({ code }, holding(cookie));
const signInWith = async (code: string) => nameOf((await give(code, await signIn("chair"))).secret);
const expectWrong = (attempt: Promise<unknown>) =>
  expectRefusal(attempt, "bad-input", /wrong, or has been used/, "code");

it("takes the password and a first code to turn on, and then ends the other sessions", async () => {
  const start = (password: string) => startTwoFactor(people.chair, { password }, from());
  await expectRefusal(start("a guess"), "bad-input", /not your current password/, "password");
  await start(PASSWORD);
  await expectWrong(issueRecoveryCodes(people.chair, { code: "12345" }, from()));
  const [here, there] = [await signIn("chair"), await signIn("chair")];
  expect(await nameOf(there)).toBe("chair");
  await turnOnCodes(people.chair, holding(here));
  expect([await nameOf(here), await nameOf(there)]).toEqual(["chair", null]);
  await expectRefusal(start(PASSWORD), "conflict", /on already/);
});

it("opens nothing until a code is given, which is near the present and never used before", async () => {
  const { code } = await turnOnCodes(people.chair);
  const waiting = await signIn("chair");
  expect(await nameOf(waiting)).toBeNull();
  await expectWrong(give(code(), waiting));
  wait(2);
  await expectWrong(give(code(-2), waiting));
  await expectWrong(give(code(2), waiting));
  const { secret } = await give(code(-1).replace(/.../, "$& "), waiting);
  expect([await nameOf(secret), await nameOf(waiting)]).toEqual(["chair", null]);
  expect(await logged("user.signed-in")).toEqual([
    "chair: Signed in from 192.0.2.1 with a password and a two-factor code",
  ]);
  expect(await endings(2, () => signInWith(code(1)))).toEqual({ ok: 1, "bad-input": 1 });
  const slow = await signIn("chair");
  wait(11);
  await expectRefusal(give(code(), slow), "signed-out", /lapsed/);
});

it("allows five guesses, however often the password is given", async () => {
  const { code } = await turnOnCodes(people.chair);
  expect(await endings(6, () => signInWith(code(5)))).toEqual({ "bad-input": 5, "too-many-attempts": 1 });
  await expectRefusal(signInWith(code(1)), "too-many-attempts", /30 minutes/);
  wait(31);
  expect(await signInWith(code())).toBe("chair");
});

it("takes each recovery code once, and none after they are renewed", async () => {
  const { recovery, code } = await turnOnCodes(people.chair);
  expect(await signInWith(recovery[0]!.toUpperCase())).toBe("chair");
  await expectWrong(signInWith(recovery[0]!));
  expect((await getAccount(people.chair, people.chair.id!, from())).recoveryCodesLeft).toBe(9);
  const renewed = await issueRecoveryCodes(people.chair, { code: code(1) }, from());
  await expectWrong(signInWith(recovery[1]!));
  expect(await signInWith(renewed[9]!)).toBe("chair");
});

it("is turned off with a code, or by an administrator", async () => {
  const { recovery } = await turnOnCodes(people.chair);
  await expectWrong(stopTwoFactor(people.chair, { code: "a guess" }, from()));
  await stopTwoFactor(people.chair, { code: recovery[0]! }, from());
  const onLostPhone = await signIn("chair");
  await turnOnCodes(people.chair, holding(onLostPhone));
  expect(await nameOf(onLostPhone)).toBe("chair");
  await expectRefusal(resetTwoFactor(people.chair, people.chair.id!), "forbidden", /administrator/);
  await resetTwoFactor(people.administrator, people.chair.id!);
  expect([await nameOf(onLostPhone), await nameOf(await signIn("chair"))]).toEqual([null, "chair"]);
  expect((await logged("user.two-factor-stopped"))[1]).toBe("administrator: Turned off two-factor codes for chair");
});
