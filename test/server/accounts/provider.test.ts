import { afterAll, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { invite } from "@/lib/server/accounts/people/invite";
import { allPeople } from "@/lib/server/accounts/people/list-users";
import { unlinkProvider } from "@/lib/server/accounts/people/recover-account";
import { requestReset } from "@/lib/server/accounts/people/reset-password";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { finishTrip, startTrip } from "@/lib/server/accounts/sign-in/provider-client";
import { signInWithProvider } from "@/lib/server/accounts/sign-in/provider-sign-in";
import { findSession } from "@/lib/server/accounts/sign-in/sessions";
import { checkSignInSettings } from "@/lib/server/accounts/sign-in/sign-in-settings";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { startMailbox } from "../support/mailbox";
import { startProvider } from "../support/provider";
import { expectRefusal } from "../support/steps";
import { people, useWorkspace } from "../support/workspace";
import { from, later, logged, nameOf, stubSettings, turnOnCodes } from "./steps";

useWorkspace(async () => undefined);

const HOME = "https://plumbline.example";
const SUBJECTS = {
  chair: { email: "Chair@example.com", email_verified: true, roles: ["administrator"] },
  successor: { email: "chair@example.com", email_verified: true },
  unverified: { email: "analyst@example.com", email_verified: false },
  unsaid: { email: "analyst@example.com" },
  newcomer: { email: "new@example.com", email_verified: true },
};

let provider: Awaited<ReturnType<typeof startProvider>>;
beforeAll(async () => {
  provider = await startProvider(SUBJECTS);
  provider.register(HOME);
});
afterAll(() => provider.stop());
beforeEach(() => stubSettings({ ...provider.settings, PLUMBLINE_URL: HOME }));

/** Follows the provider's redirects as a browser would, and stops at the one that leaves it. */
async function travel(subject: string, next = "/", alter: (query: URLSearchParams) => void = () => undefined) {
  const { url, sealedTrip } = await startTrip(next);
  const cookies = new Map<string, string>();
  let address = new URL(url);
  alter(address.searchParams);
  while (address.origin === provider.issuer) {
    if (address.pathname.startsWith("/interaction/")) address.searchParams.set("as", subject);
    const { headers } = await fetch(address, {
      redirect: "manual",
      headers: { cookie: [...cookies.values()].join("; ") },
    });
    for (const cookie of headers.getSetCookie()) cookies.set(cookie.split("=")[0]!, cookie.split(";")[0]!);
    address = new URL(headers.get("location") ?? HOME, address);
  }
  return { query: address.searchParams, sealedTrip };
}

async function signInAs(subject: string) {
  const { query, sealedTrip } = await travel(subject);
  return (await signInWithProvider((await finishTrip(query, sealedTrip)).identity, from(), recountOpenProposals))
    .secret;
}

const expectUnknown = (subject: string) => expectRefusal(signInAs(subject), "signed-out", /no active account/);

it("signs in an account with its own roles, and then goes by the subject and not the address", async () => {
  expect((await findSession(await signInAs("chair")))?.actor).toEqual(people.chair);
  await expectUnknown("successor");
  const linked = await signInAs("chair");
  await unlinkProvider(people.administrator, people.chair.id!);
  expect([await nameOf(linked), await nameOf(await signInAs("successor"))]).toEqual([null, "chair"]);
  await updateUser(
    people.administrator,
    { id: people.chair.id!, roles: ["member"], disabled: true },
    recountOpenProposals,
  );
  await expectUnknown("successor");
  expect(await logged("user.provider-linked")).toHaveLength(2);
});

it("makes an account only from an open invitation, and that account cannot ask for a password", async () => {
  await expectUnknown("newcomer");
  const inviteNew = () => invite(people.administrator, { name: "new", email: "new@example.com", roles: ["auditor"] });
  later(-8 * 24 * 60);
  await inviteNew();
  vi.useRealTimers();
  await expectUnknown("newcomer");
  expect(await allPeople()).toHaveLength(7);
  await inviteNew();
  expect((await findSession(await signInAs("newcomer")))?.actor).toMatchObject({ name: "new", roles: ["auditor"] });
  const { links, settings, stop } = await startMailbox();
  stubSettings(settings);
  for (const email of ["new@example.com", "chair@example.com"]) await (await requestReset({ email }, from()))();
  await stop();
  expect(links).toMatchObject([{ to: "chair@example.com" }]);
});

it("takes only an address that the provider vouches for", async () => {
  await expectRefusal(signInAs("unsaid"), "signed-out", /not verified/);
  vi.stubEnv("PLUMBLINE_OIDC_TRUST_EMAIL", "true");
  await expectRefusal(signInAs("unverified"), "signed-out", /not verified/);
  expect(await nameOf(await signInAs("unsaid"))).toBe("analyst");
});

it("still asks for the account's two-factor code", async () => {
  await turnOnCodes(people.chair);
  expect(await nameOf(await signInAs("chair"))).toBeNull();
});

it("takes an answer once, in the browser that asked, and returns only to this server", async () => {
  const [mine, other] = [await travel("chair", "/data?page=2"), await travel("chair", "//elsewhere.example")];
  for (const cookie of [undefined, other.sealedTrip, `${mine.sealedTrip}00`])
    await expectRefusal(finishTrip(mine.query, cookie), "signed-out", /another browser/);
  expect((await finishTrip(mine.query, mine.sealedTrip)).next).toBe("/data?page=2");
  expect((await finishTrip(other.query, other.sealedTrip)).next).toBe("/");
  await expectRefusal(finishTrip(mine.query, mine.sealedTrip), "signed-out", /could not be confirmed/);
  const foreign = await travel("chair", "/", (query) => query.set("nonce", "of another sign-in"));
  await expectRefusal(finishTrip(foreign.query, foreign.sealedTrip), "signed-out", /could not be confirmed/);
  const slow = await travel("chair");
  later(11);
  await expectRefusal(finishTrip(slow.query, slow.sealedTrip), "signed-out", /too long/);
});

it("says what is wrong with the provider or the settings", async () => {
  await expectRefusal(signInAs("somebody turned away"), "signed-out", /did not sign you in/);
  vi.stubEnv("PLUMBLINE_OIDC_CLIENT_SECRET", "mistyped");
  await expectRefusal(signInAs("chair"), "signed-out", /client's secret/);
  vi.stubEnv("PLUMBLINE_OIDC_ISSUER", `${provider.issuer}/mistyped`);
  await expectRefusal(startTrip("/"), "signed-out", /PLUMBLINE_OIDC_ISSUER/);
  vi.stubEnv("PLUMBLINE_OIDC_ISSUER", "http://provider.example");
  expect(checkSignInSettings).toThrow(/not an https/);
  vi.stubEnv("PLUMBLINE_OIDC_CLIENT_ID", "");
  expect(checkSignInSettings).toThrow(/all three or none/);
});
