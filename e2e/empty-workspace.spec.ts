import { expect, test } from "./support/fixtures";
import {
  button,
  chooseFiles,
  createAdministrator,
  csvFile,
  expectAccessible,
  headline,
  link,
  PASSWORD,
  refusal,
  rowOf,
} from "./support/steps";

test.use({ workspace: "empty", expectedErrors: /sign-in.*401/ });

test("a malformed file is refused whole, and a launch says what to fix", async ({ page }) => {
  await createAdministrator(page);
  for (const path of ["/indices", "/proposals", "/announcements", "/indices/HGX/launch", "/data"]) {
    await page.goto(path);
    await expectAccessible(page);
  }
  const securities = csvFile("securities.csv", "symbol,name,exchange,type", "AAA,Alfa,NYSE,common");
  await chooseFiles(page, [
    securities,
    csvFile("prices.csv", "date,symbol,close", "2025-09-04,AAA,-3", "2025-09-31,AAA,10"),
  ]);
  await expect(rowOf(page, "Problems", "prices.csv")).toHaveText([
    /prices\.csv2close.*-3/,
    /prices\.csv3date.*2025-09-31/,
  ]);
  await expect(page.getByText("Nothing is imported yet.")).toBeVisible();
  await expectAccessible(page);

  const fixed = ["date,symbol,close,shares_outstanding", "2025-09-05,AAA,10,1000", "2025-09-08,AAA,11,1000"];
  await chooseFiles(page, csvFile("prices.csv", ...fixed));
  await expect(page.getByText("Imported 2 files")).toBeVisible();

  await page.goto("/indices/HGX/launch");
  const launch = button(page, /^Launch HGX/);
  await expect(launch).toBeEnabled();
  const attempts = [
    ["AAA, ZZZ", "2025-09-05", /The market data has no ZZZ\. Check the spelling/],
    ["AAA", "2025-09-06", /closed on 6 Sep 2025.*Fri 5 Sep 2025 or Mon 8 Sep 2025/],
    ["AAA", "2025-09-05", /caps cannot be met with 1 member.*11/],
  ] as const;
  for (const [symbols, date, message] of attempts) {
    await page.getByRole("textbox", { name: "Symbols" }).fill(symbols);
    await page.getByLabel("At the close of").fill(date);
    await launch.click();
    await expect(refusal(page)).toContainText(message);
    await expect(page.getByRole("textbox", { name: "Symbols" })).toHaveValue(symbols);
  }
});

test("a real workspace has no one-click accounts and no second set-up, and a password can be changed", async ({
  page,
  stranger,
}) => {
  await createAdministrator(page);
  await page.goto("/settings/account");
  await expect(button(page, "Change the password")).toBeEnabled();
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByLabel("New password").fill("another long password");
  await button(page, "Change the password").click();
  await expect(page.getByText("✓ Saved")).toBeVisible();

  await stranger.goto("/setup");
  await expect(headline(stranger)).toHaveText("Sign in");
  await expect(stranger.locator("main").getByRole("button")).toHaveText(["Sign in"]);
  await expect(button(stranger, "Sign in")).toBeEnabled();
  await stranger.getByLabel("Email").fill("administrator@example.com");
  await stranger.getByLabel("Password").fill(PASSWORD);
  await button(stranger, "Sign in").click();
  await expect(refusal(stranger)).toContainText("do not match an account");
  await expectAccessible(stranger);
  await stranger.getByLabel("Password").fill("another long password");
  await button(stranger, "Sign in").click();
  await expect(headline(stranger)).toHaveText("Today");
});

test("the first administrator is led to the role that candidates need", async ({ page }) => {
  await createAdministrator(page);
  await expect(page.getByText("add the analyst’s role to your own account")).toBeVisible();
  await page.goto("/proposals");
  await expect(headline(page)).toHaveText("That needs another role");
  await link(page, "Change roles in Settings").click();
  await expect(headline(page)).toHaveText("Settings");
});
