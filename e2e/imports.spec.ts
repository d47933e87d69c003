import { expect, test } from "./support/fixtures";
import { button, createAdministrator, csvFile, expectAccessible, link, rowOf } from "./support/steps";

test.use({ workspace: "empty", expectedErrors: /sign-in.*401/ });

const history = (close: string) =>
  csvFile(
    "ZAB history.csv",
    "Date,Open,Settle,Last,Vol.",
    `02/06/2025,1,"$${close}",9,1.20M`,
    "03/06/2025,1,$12.75,9,5K",
  );

test("a vendor's file is questioned, mapped, compared, saved and withdrawn", async ({ page }) => {
  await createAdministrator(page);
  await page.goto("/data");
  const input = page.locator("input[type=file]");
  const card = page.getByRole("region", { name: "ZAB history.csv" });
  const useItsName = button(card, "Use ZAB, from the file’s name");

  await test.step("it asks what the file does not say, and shows each cell beside its parsed value", async () => {
    await expect(input).toBeEnabled();
    await input.setInputFiles(history("12.50"));
    await useItsName.click();
    await card.getByLabel("What is 01/02/2025 in this file?").selectOption("day");
    await card.getByLabel("Read Settle as").selectOption("close");
    await expect(card.getByRole("row").nth(1)).toContainText(
      /02\/06\/2025.*2025-06-02.*\$12\.50.*12\.5.*1\.20M.*1200000/,
    );
    await expect(card).toContainText("2 new");
    await expectAccessible(page);
    await button(page, "Import 1 file").click();
    await expect(page.getByText("Imported 1 file")).toBeVisible();
    await expect(rowOf(page, "Remembered mappings", "ZAB")).toContainText(
      "“Settle” is Close and dates have the day first",
    );
  });

  await test.step("the same file changes nothing, and a corrected one says what it changes", async () => {
    await input.setInputFiles(history("12.50"));
    await useItsName.click();
    await expect(card).toContainText("2 unchanged");
    await button(page, "Import 1 file").click();
    await expect(page.getByText("Nothing new")).toBeVisible();

    await input.setInputFiles(history("1,250.00"));
    await useItsName.click();
    await expect(rowOf(page, "Changes by ZAB history.csv", "ZAB")).toContainText(/2 Jun 2025Close12\.51250/);
    await button(page, "Import 1 file").click();
    await expect(page.getByText("Imported 1 file")).toBeVisible();
  });

  await test.step("a withdrawal needs a reason, and is a version of its own", async () => {
    await expect(rowOf(page, "Imports", "ZAB")).toHaveCount(2);
    await link(page, "ZAB history.csv").click();
    await expect(page.getByText("No level depends on it.")).toBeVisible();
    await button(page, "Withdraw version 2").click();
    await expect(page.getByText("Say why it is withdrawn")).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel("Why is it withdrawn?").fill("A slipped decimal point");
    await button(page, "Withdraw version 2").click();
    await expect(page.getByText(/withdrew it in version 3/)).toBeVisible();
    await page.goto("/data");
    await input.setInputFiles(history("12.50"));
    await useItsName.click();
    await expect(card).toContainText("2 unchanged");
  });
});
