import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

export const PASSWORD = "a long enough password";

export const headline = (page: Page) => page.getByRole("heading", { level: 1 });
export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole("button", { name, exact: true });
export const link = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole("link", { name, exact: true }).first();
export const currentStep = (page: Page) => page.getByRole("list", { name: "Progress" }).locator("[aria-current]");
export const loadingBanner = (page: Page) => page.locator("[data-loading]");
export const refusal = (page: Page) => page.locator("form").getByRole("alert");

export function rowOf(page: Page, table: string, text: string | RegExp) {
  return page.getByRole("table", { name: table, exact: true }).getByRole("row").filter({ hasText: text });
}

/** Signs in to the sample with one click, and goes on to the path. */
export async function actAs(page: Page, account: string, path = "/") {
  await page.goto(`/sign-in?next=${encodeURIComponent(path)}`);
  await button(page, new RegExp(`^${account} `)).click();
  await expect(page.getByLabel("Acting as")).toBeEnabled();
}

/** Leaves the page first, which would otherwise go on asking for news and be refused. */
export async function dropSession(page: Page) {
  await page.goto("about:blank");
  await page.context().clearCookies();
}

export async function signIn(page: Page, email: string, path = "/") {
  await dropSession(page);
  await page.goto(path);
  await expect(button(page, "Sign in")).toBeEnabled();
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(button(page, "Sign out")).toBeEnabled();
}

export async function createAdministrator(page: Page) {
  await page.goto("/");
  await expect(button(page, "Create the account")).toBeEnabled();
  await expectAccessible(page);
  await page.getByLabel("Name").fill("Administrator");
  await page.getByLabel("Email").fill("administrator@example.com");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Create the account").click();
  await expect(page.getByText("Set up this workspace")).toBeVisible();
}

export async function chooseFiles(scope: Page | Locator, files: Parameters<Locator["setInputFiles"]>[0]) {
  const input = scope.locator("input[type=file]");
  await expect(input).toBeEnabled();
  await input.setInputFiles(files);
  await button(scope, /^Import \d+ file/).click();
}

export function csvFile(name: string, ...lines: string[]) {
  return { name, mimeType: "text/csv", buffer: Buffer.from(`${lines.join("\n")}\n`) };
}

/** Gives the new proposal's path. */
export async function putToTheVote(page: Page) {
  await button(page, "Put to the vote").click();
  await expect(currentStep(page)).toContainText("Awaiting votes");
  return new URL(page.url()).pathname;
}

export async function approve(page: Page) {
  await button(page, "Approve").click();
  await expect(
    page.getByRole("list", { name: "Votes" }).getByRole("listitem").filter({ hasText: "(you)" }),
  ).toContainText("Approved");
}

/** From a proposal's page. Gives the public announcement's path. */
export async function publish(page: Page) {
  await link(page, "Check and publish the announcement").click();
  await button(page, "Publish this announcement now").click();
  return (await link(page, "Open the public announcement").getAttribute("href"))!;
}

/** Leaves the dialog open, and gives its report. */
export async function closeThrough(page: Page, date: string, { acceptDefaults = false } = {}) {
  await page.goto("/indices/HGX");
  await button(page, "Close forward…").click();
  await page.getByLabel("Close through").fill(date);
  if (acceptDefaults) await page.getByLabel("Take the default at every stop").check();
  await button(page, /^Close through/).click();
  const report = page.getByRole("dialog").getByRole("status").filter({ hasText: "Closed through" });
  await expect(report).toBeVisible();
  return report;
}

export async function downloadCsv(page: Page, control: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  const [header, ...rows] = (await readFile(await download.path(), "utf8"))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(header!.map((name, column) => [name, cells[column]!])));
}

export async function expectAccessible(page: Page) {
  // A streamed page can be there twice for a moment, once hidden.
  await expect(page.locator("h1")).toHaveCount(1);
  await expect(page.locator("h1")).toBeVisible();
  await expect(page.locator("[aria-busy=true], .skeleton")).toHaveCount(0);
  await expect(page).toHaveTitle(/Plumbline/);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect(found, page.url()).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    `overflow of ${page.url()}`,
  ).toBeLessThanOrEqual(0);
}

/** The names that are cut short, and the tables that scroll sideways. */
export function overflowing(page: Page) {
  return page
    .locator(".full-name, .levels a, .scroller")
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.ariaLabel ?? box.textContent),
    );
}

export async function expectFitsPhone(page: Page) {
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await overflowing(page), page.url()).toEqual([]);
  await page.setViewportSize(size);
}
