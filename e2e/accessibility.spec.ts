import { SAMPLE_ACCOUNTS as AS, STORY } from "@/lib/sample/story";
import { expect, test } from "./support/fixtures";
import { actAs, button, expectAccessible, link } from "./support/steps";

const LOOKS = {
  "light and wide": { colorScheme: "light" },
  "dark, on a phone": { colorScheme: "dark", viewport: { width: 390, height: 844 } },
} as const;

const OF_INDEX = [
  "",
  "/candidates",
  "/candidates?why=MSTQ",
  "/history",
  "/rules",
  `/checks/${STORY.breach.checkId}`,
  "/checks/top-five-weight",
  `/propose?remove=${STORY.takeover.symbol}&add=${STORY.selected.symbol}`,
];

for (const [look, options] of Object.entries(LOOKS)) {
  test.describe(look, () => {
    test.use(options);

    test("no screen has an axe violation, a console error or a sideways scroll", async ({ page }) => {
      const visit = async (...paths: string[]) => {
        for (const path of paths) {
          await page.goto(path);
          await expectAccessible(page);
        }
      };
      const openDialog = async (opener: string | RegExp) => {
        await button(page, opener).first().click();
        await expect(page.getByRole("dialog")).toBeVisible();
        await expectAccessible(page);
        await page.keyboard.press("Escape");
      };

      await visit("/sign-in", "/announcements", "/announcements/HGX-0001", "/announcements/HGX-0002");
      await actAs(page, AS.analyst);
      const proposal = (await link(page, STORY.rebalance.title).getAttribute("href"))!;
      await visit(
        "/",
        "/indices",
        "/proposals",
        "/proposals/none",
        `${proposal}/edit`,
        `${proposal}/notice`,
        "/data",
        "/audit",
      );
      await visit(...OF_INDEX.map((rest) => `/indices/HGX${rest}`).reverse());
      await openDialog("Close forward…");
      await openDialog(/Alert/);

      await actAs(page, AS.member2, proposal);
      await expectAccessible(page);
      await openDialog("Top five");
      await actAs(page, AS.administrator, "/settings");
      await expectAccessible(page);
      await openDialog("Invite a colleague…");
    });
  });
}
