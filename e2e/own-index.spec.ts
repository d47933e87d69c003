import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures";
import { actAs, button, expectAccessible, headline, link, refusal, rowOf } from "./support/steps";

const yaml = (page: Page) => page.getByLabel("Rulebook as YAML");
const yours = (page: Page, figure: string) => rowOf(page, "Summary", figure).getByRole("cell").last();

test("an analyst changes the example, fixes a slip, saves, edits and launches it", async ({ page }) => {
  await actAs(page, "Analyst", "/rulebooks/new");
  await expect(yours(page, "Constituents")).toHaveText("25");
  await page.getByLabel("Places", { exact: true }).fill("20");
  await expect(yaml(page)).toHaveValue(/seats: 20\n/);
  await expect(yours(page, "Constituents")).toHaveText("20");
  await expect(rowOf(page, "Weights", /Out\d/)).toHaveCount(5);
  await expectAccessible(page);

  await page.getByLabel("Cap", { exact: true }).fill("0.03");
  const problems = page.getByRole("list", { name: "Problems in the rulebook" });
  await expect(problems).toContainText("20 places under a cap of 0.03 hold only 0.6 of the index");
  await button(problems, /^Line \d+/).click();
  await expect(yaml(page)).toBeFocused();
  await expectAccessible(page);
  // The line is selected, so typing replaces it.
  await page.keyboard.type("        - cap: 0.06");
  await expect(page.getByLabel("Cap", { exact: true })).toHaveValue("0.06");
  await expect(yours(page, "Largest weight")).toContainText("6.00%");

  await page.getByLabel("Name", { exact: true }).fill("Makers: the top 20");
  await page.getByLabel("Symbol").fill("hgx");
  await button(page, "Save as a new index").click();
  await expect(refusal(page)).toContainText("HGX is already a symbol of PHLX Housing Sector");
  await page.reload();
  await expect(page.getByText("These are your unsaved changes")).toBeVisible();
  await page.getByLabel("Symbol").fill("TOP20");
  await button(page, "Save as a new index").click();
  await expect(headline(page)).toContainText("The rules of TOP20");

  await link(page, "Edit").click();
  await page.getByLabel("Places", { exact: true }).fill("22");
  await expect(rowOf(page, "Summary", "Constituents").getByRole("cell")).toHaveText(["Constituents", "20", "22"]);
  await button(page, "Save version 2").click();
  await expect(headline(page)).toContainText("The rules of TOP20");
  await expect(page.getByRole("main")).toContainText("There are 22 places");

  await link(page, "Launch").click();
  await button(page, /^Launch TOP20/).click();
  await expect(page).toHaveURL(/indices\/TOP20$/);
  await link(page, "Rules").click();
  await expect(link(page, "Copy and change")).toBeVisible();
  await expect(link(page, "Edit")).toHaveCount(0);
  await page.goto("/indices");
  await expect(page.getByRole("main")).toContainText("Makers: the top 20");
});

test("an auditor tries other caps on the constituents of HGX, and cannot save them", async ({ page }) => {
  await actAs(page, "Auditor", "/indices/HGX/rules");
  await link(page, "Copy and change").click();
  await expect(page.getByRole("list", { name: "Against the original" })).toContainText("100.00%");
  await page.getByLabel("Stage 1, cap").fill("0.1");
  await expect(yours(page, "Largest weight")).toContainText("10.00%");
  await expect(button(page, "Save as a new index")).toBeDisabled();
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
});

test("the JSON Schema needs no sign-in", async ({ request }) => {
  const response = await request.get("/api/v1/rulebook.schema.json");
  expect(await response.json()).toMatchObject({ title: "Plumbline rulebook", properties: { format: { const: 1 } } });
});
