import type { Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { startMailbox } from "@/test/server/support/mailbox";
import { startProvider } from "@/test/server/support/provider";
import { expect, test as base } from "./support/fixtures";
import {
  button,
  createAdministrator,
  dropSession,
  expectAccessible,
  headline,
  link,
  PASSWORD,
  refusal,
  rowOf,
} from "./support/steps";

const SUBJECTS = {
  invited: { email: "auditor@example.com", email_verified: true },
  outsider: { email: "outsider@example.com", email_verified: true },
};

const test = base.extend({ workspace: "empty", expectedErrors: /status of 401/ });

/** The same, with a provider and a mail server whose settings the web server starts with. */
const connected = test.extend<{
  firm: { provider: Awaited<ReturnType<typeof startProvider>>; mailbox: Awaited<ReturnType<typeof startMailbox>> };
}>({
  firm: async ({}, use) => {
    const [provider, mailbox] = [await startProvider(SUBJECTS), await startMailbox()];
    const settings = { ...provider.settings, ...mailbox.settings };
    Object.assign(process.env, settings);
    await use({ provider, mailbox });
    for (const name of Object.keys(settings)) Reflect.deleteProperty(process.env, name);
    provider.stop();
    await mailbox.stop();
  },
  workspace: ({ firm }, use) => use(firm && "empty"),
});

const box = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

async function inviteColleague(page: Page, role: string) {
  await page.goto("/settings");
  await button(page, "Invite a colleague…").click();
  await box(page, "Name").fill(`The ${role}`);
  await box(page, "Email").fill(`${role}@example.com`);
  await page.getByRole("checkbox", { name: new RegExp(`^${role}`, "i") }).check();
  await button(page, "Invite them").click();
}

async function takeSecret(page: Page, name: string) {
  const secret = await box(page, name).inputValue();
  await expectAccessible(page);
  await button(page, "Done").click();
  return secret;
}

async function submit(page: Page, field: string, value: string, act: string) {
  await expect(button(page, act)).toBeEnabled();
  await page.getByLabel(field, { exact: true }).fill(value);
  await button(page, act).click();
}

test("a colleague joins, turns on two-factor codes, runs a script and is helped back in", async ({
  page,
  stranger,
  request,
}) => {
  await createAdministrator(page);

  await test.step("the invitation's link works once", async () => {
    await inviteColleague(page, "analyst");
    const invitation = await takeSecret(page, "The link");
    await stranger.goto(invitation);
    await expect(stranger.getByText("you are invited as analyst")).toBeVisible();
    await expectAccessible(stranger);
    await submit(stranger, "Password", PASSWORD, "Create the account");
    await expect(headline(stranger)).toHaveText("Today");
    await stranger.goto(invitation);
    await expect(stranger.getByText("This link does not work")).toBeVisible();
  });

  const recovery = await test.step("signing in then takes a code", async () => {
    await stranger.goto("/settings");
    await link(stranger, "Your account").click();
    await button(stranger, "Turn on…").click();
    await submit(stranger, "Your password", PASSWORD, "Continue");
    const phone = new TOTP({
      secret: (await stranger.getByRole("dialog").locator("code").innerText()).replace(/ /g, ""),
    });
    await expect(link(stranger, "open the app on this device")).toHaveAttribute("href", /^otpauth:/);
    await expectAccessible(stranger);
    await submit(stranger, "Code", phone.generate(), "Turn it on");
    const codes = (await takeSecret(stranger, "Your recovery codes")).split("\n");
    await expect(stranger.getByText("On, with 10 recovery codes left")).toBeVisible();

    await button(stranger, "Sign out").click();
    await expect(headline(stranger)).toHaveText("Sign in");
    await stranger.goto("/settings/account");
    await box(stranger, "Email").fill("analyst@example.com");
    await submit(stranger, "Password", PASSWORD, "Sign in");
    await expect(headline(stranger)).toHaveText("Enter your code");
    expect((await stranger.request.get("/api/audit")).status()).toBe(401);
    await submit(stranger, "Code", "12345", "Sign in");
    await expect(refusal(stranger)).toContainText("That code is wrong");
    await submit(stranger, "Code", phone.generate({ timestamp: Date.now() + 30_000 }), "Sign in");
    await expect(headline(stranger)).toHaveText("Your account");
    return codes;
  });

  const headers = await test.step("a token imports and downloads, and does nothing else", async () => {
    await button(stranger, "Make a token…").click();
    await stranger.getByRole("checkbox", { name: /^Import/ }).check();
    await submit(stranger, "Name", "Nightly", "Make the token");
    const headers = { authorization: `Bearer ${await takeSecret(stranger, "The token")}` };
    const file = {
      headers: { ...headers, "x-file-name": "securities.csv" },
      data: "symbol,name,exchange,type\nAAA,Alfa,NYSE,common\n",
    };
    const upload = await (await request.post("/api/uploads", file)).json();
    const job = await (await request.post("/api/imports", { headers, data: { uploadIds: [upload.value] } })).json();
    await expect
      .poll(async () => (await (await request.get(`/api/jobs/${job.value}`, { headers })).json()).value.outcome?.ok)
      .toBe(true);
    expect(await (await request.get("/api/audit", { headers })).text()).toContain("The analyst (token “Nightly”)");
    expect((await request.post("/api/intraday/ticks", { headers, data: [] })).status()).toBe(403);
    expect((await request.get("/api/menu", { headers })).status()).toBe(401);
    return headers;
  });

  await test.step("the administrator ends the token and the session", async () => {
    await page.reload();
    await link(page, "Access of The analyst").click();
    await expect(page.getByRole("list", { name: "Tokens" })).toContainText(/Nightly.*Read and Import.*Last used/);
    await expectAccessible(page);
    await button(page, "Revoke…").click();
    await button(page, "Revoke the token").click();
    await button(page, "End it").click();
    await expect(page.getByText("They are not signed in anywhere.")).toBeVisible();
    expect((await request.get("/api/audit", { headers })).status()).toBe(401);
    await stranger.reload();
    await expect(headline(stranger)).toHaveText("Sign in");
  });

  await test.step("a new password still takes a code", async () => {
    await button(page, "Reset the password…").click();
    await button(page, "Make the link").click();
    await stranger.goto(await takeSecret(page, "The link"));
    await submit(stranger, "New password", "another long password", "Set the password");
    await expect(headline(stranger)).toHaveText("Enter your code");
    await submit(stranger, "Code", recovery[0]!, "Sign in");
    await expect(headline(stranger)).toHaveText("Today");
  });
});

connected(
  "the firm's provider lets in only the invited, and links go by mail",
  async ({ page, stranger, baseURL, firm }) => {
    firm.provider.register(baseURL!);
    await createAdministrator(page);
    await inviteColleague(page, "auditor");
    await expect(page.getByText("The link is mailed to auditor@example.com")).toBeVisible();

    const signInAs = async (subject: string) => {
      await dropSession(stranger);
      await stranger.goto("/settings");
      await link(stranger, "Sign in with the firm").click();
      await link(stranger, subject).click();
    };
    await signInAs("outsider");
    await expect(stranger.getByText("You have no active account or open invitation")).toBeVisible();
    await expectAccessible(stranger);
    await signInAs("invited");
    await expect(rowOf(stranger, "People", "auditor@example.com")).toContainText("Auditor");

    await button(stranger, "Sign out").click();
    await link(stranger, "Forgot your password?").click();
    await submit(stranger, "Email", "administrator@example.com", "Send me a link");
    await expect(stranger.getByText("a link is on its way")).toBeVisible();
    await expect(stranger.locator(":focus")).toContainText("a link is on its way");
    await expect
      .poll(() => firm.mailbox.links.map(({ to }) => to))
      .toEqual(["auditor@example.com", "administrator@example.com"]);
    await stranger.goto(firm.mailbox.links[1]!.link);
    await submit(stranger, "New password", "another long password", "Set the password");
    await expect(headline(stranger)).toHaveText("Today");
    await page.reload();
    await expect(headline(page)).toHaveText("Sign in");
  },
);
