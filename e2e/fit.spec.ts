import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import { actAs, headline, overflowing, rowOf } from "./support/steps";

test("the candidate ranking shows every name whole, at any width of a desktop", async ({ page }) => {
  await actAs(page, AS.analyst, `/indices/HGX/candidates?remove=${STORY.takeover.symbol}`);
  await expect(rowOf(page, "Candidate ranking", "OTZC").getByText("Ottlecombe Building Products")).toBeVisible();
  for (const width of [1280, 1360, 1440, 1600]) {
    await page.setViewportSize({ width, height: 900 });
    expect(await overflowing(page), `at ${width} px`).toEqual([]);
  }
});

test("names are whole and tables fit, on a laptop and on a phone", async ({ page }) => {
  await actAs(page, AS.chair);
  const paths = [
    "/",
    "/governance",
    "/meetings",
    "/announcements/HGX-0003",
    "/indices/OFIN/review",
    "/data/coverage",
    "/data/versions/3",
    "/securities/QLMH",
    "/indices/HGX/checks/volume-floor",
    "/public/IPAVE",
    "/announcements/OFIN-0003",
    "/announcements/OFIN-0006",
    "/indices/OFIN/history",
    "/indices/OFIN/restatement",
    "/securities/QLMH/fix",
  ];
  for (const path of paths) {
    await page.goto(path);
    await expect(headline(page)).toBeVisible();
    await expect(page.locator("[aria-busy=true], .skeleton")).toHaveCount(0);
    for (const width of [1360, 390]) {
      await page.setViewportSize({ width, height: 900 });
      expect(await overflowing(page), `${path} at ${width} px`).toEqual([]);
    }
  }
});
