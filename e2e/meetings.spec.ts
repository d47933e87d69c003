import { SAMPLE_ACCOUNTS, STORY } from "@/lib/sample/story";
import { YEAR_STORY } from "@/lib/sample/year/story";
import { expect, test } from "./support/fixtures";
import { actAs, button, expectAccessible, expectFitsPhone, headline, link } from "./support/steps";

const { analyst, chair, member2, member3, publisher, auditor } = SAMPLE_ACCOUNTS;

test("a meeting goes from its agenda to approved minutes", async ({ page, stranger: phone }) => {
  test.slow();
  const dialog = page.getByRole("dialog");
  const itemOn = (screen: typeof page, text: string) =>
    screen.getByRole("list", { name: "Agenda" }).getByRole("listitem").filter({ hasText: text });
  const rebalance = itemOn(page, STORY.rebalance.title);
  let meeting = "";

  await test.step("the sample has minutes on record", async () => {
    await actAs(page, auditor, "/meetings");
    await expect(link(page, YEAR_STORY.next.title)).toBeVisible();
    await expectAccessible(page);
    await link(page, YEAR_STORY.held.title).click();
    await expect(page.getByRole("article")).toContainText("Member 3 declared a conflict, and stood aside");
  });

  await test.step("the analyst calls a meeting, and its agenda is drafted", async () => {
    await actAs(page, analyst, "/meetings");
    await button(page, "Call a meeting…").click();
    await dialog.getByLabel("Title").fill("March rebalance meeting");
    await button(dialog, "Call it, and draft the agenda").click();
    await expect(headline(page)).toHaveText("March rebalance meeting", { timeout: 60_000 });
    meeting = new URL(page.url()).pathname;
    for (const item of [
      STORY.rebalance.title,
      "reconstitution of Intellidex",
      "Pending corporate actions",
      "Breaches and near-breaches",
      `a replacement for ${STORY.takeover.name}`,
      "against their market",
    ])
      await expect(itemOn(page, item)).toHaveCount(1);
    await button(page, "Add an item…").click();
    await dialog.getByLabel("Title").fill("Next year's dates");
    await button(dialog, "Add the item").click();
    await expect(itemOn(page, "Next year's dates")).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("its pack prints without the app around it", async () => {
    await link(page, "Pack").click();
    await expect(page.getByRole("table", { name: /Candidates/ }).first()).toContainText(STORY.selected.symbol);
    await expectAccessible(page);
    await expectFitsPhone(page);
    await page.emulateMedia({ media: "print" });
    await expect(page.locator("html")).toHaveCSS("--running-foot", /Confidential.*Analyst/);
    await expect(page.getByText("to play each role")).toBeHidden();
    await expect(page.getByRole("navigation", { name: "Main" })).toBeHidden();
    await expect(page.getByText("This is the copy of Analyst")).toBeVisible();
    await page.emulateMedia({ media: "screen" });
  });

  await test.step("it opens once there is a quorum", async () => {
    await link(page, "Agenda").click();
    await button(page, "Take attendance to open it…").click();
    for (const name of [chair, member2, member3, analyst])
      await dialog.getByRole("radiogroup", { name, exact: true }).getByLabel("Present").check();
    await expectAccessible(page);
    await button(dialog, "Save the attendance").click();
    await expect(page.getByText("3 of 3 members present")).toBeVisible();
    await button(page, "Open the meeting…").click();
    await button(dialog, "Open it now").click();
    await expect(button(page, "End the meeting…")).toBeVisible();
  });

  await test.step("on their phones one member stands aside and one votes, and the room's screen follows", async () => {
    await phone.setViewportSize({ width: 390, height: 844 });
    await actAs(phone, member3, meeting);
    await button(itemOn(phone, STORY.rebalance.title), "Declare a conflict…").click();
    await phone.getByLabel("The conflict").fill("I advise a fund that tracks it.");
    await button(phone, "Record the declaration").click();
    await expect(phone.getByRole("dialog")).toBeHidden();
    await expect(button(itemOn(phone, STORY.rebalance.title), "Approve")).toHaveCount(0);
    await actAs(phone, member2, meeting);
    await expectAccessible(phone);
    await button(itemOn(phone, STORY.rebalance.title), "Approve").click();
    await expect(rebalance).toContainText("Approved by 2 of the 2 entitled to vote", { timeout: 30_000 });
    await expect(itemOn(phone, STORY.rebalance.title)).toBeFocused();
  });

  await test.step("the minutes come from the record, and two members approve them", async () => {
    await button(rebalance, "Add a note…").click();
    await dialog.getByLabel("Note").fill("The caps were checked.");
    await button(dialog, "Save the note").click();
    await expect(dialog).toBeHidden();
    await button(page, "End the meeting…").click();
    await button(dialog, "End it, and draw up the minutes").click();
    const minutes = page.getByRole("article");
    for (const text of [
      "A draft, not yet approved",
      "The caps were checked.",
      "Member 2 voted to approve, in the room.",
      "Chair voted to approve, outside the meeting.",
      "I advise a fund that tracks it.",
    ])
      await expect(minutes).toContainText(text);
    await expectAccessible(page);

    await phone.goto(`${meeting}/minutes`);
    await button(phone, "Approve the minutes").click();
    await expect(phone.getByRole("list", { name: "Approvals" })).toContainText("Approved");
    await actAs(page, chair);
    await link(page.getByRole("list", { name: "For you" }), /^Minutes of .*March rebalance meeting/).click();
    await button(page, "Approve the minutes").click();
    await expect(minutes).toContainText(/Approved .* by Chair and Member 2\./);
    await expect(button(page, /note…$/)).toHaveCount(0);
  });

  await test.step("the publisher has been notified", async () => {
    await actAs(page, publisher, "/notifications");
    await expectAccessible(page);
    const unread = await page.locator("li.unread").count();
    const inMenu = async () => parseInt((await page.locator(".unread-count").allTextContents())[0] ?? "0");
    await expect.poll(inMenu).toBe(unread);
    await link(page, `“${STORY.rebalance.title}” is approved, for you to publish.`).click();
    await expect(link(page, "Check and publish the announcement")).toBeVisible();
    await expect.poll(inMenu).toBe(unread - 1);
    await page.goBack();
    await expect(page.getByRole("list", { name: "Notifications" })).toBeVisible();
    await expect.poll(inMenu).toBe(unread - 1);
  });
});
