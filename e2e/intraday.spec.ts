import { expect, test } from "./support/fixtures";
import { actAs, button, csvFile, downloadCsv, expectAccessible, link, refusal, rowOf } from "./support/steps";

test("an invented day is replayed on the Index page, and a feed sends trades with a token", async ({
  page,
  request,
}) => {
  await actAs(page, "Administrator", "/indices/HGX");
  const panel = page.locator("section").filter({ hasText: "During the day" });
  await button(panel, "Replay an invented day").click();
  await expect(panel).toContainText(/At \d\d:\d\d:\d\d ET · \d+ s old.*Replaying/);
  const first = await panel.getByTestId("live-level").textContent();
  await expect(panel.getByTestId("live-level")).not.toHaveText(first!);
  await button(panel, "Stop").click();
  await expect(panel).toContainText("Ended");
  await expectAccessible(page);
  const values = await downloadCsv(page, link(panel, "Intraday values as CSV"));
  expect(values.slice(0, 2).map(({ time }) => time)).toEqual(["09:30:01", "09:30:02"]);
  const { date } = values[0]!;
  const symbol = (await page
    .getByRole("table", { name: "Constituents" })
    .getByRole("link")
    .first()
    .textContent())!.split(" ")[0]!;

  await link(panel, "Feed and replays").click();
  await page.getByLabel("Day", { exact: true }).selectOption(date!);
  await page.getByLabel("From a file").check();
  await page
    .getByLabel("File of trades")
    .setInputFiles(csvFile("trades.csv", "time,symbol,price", `09:30,${symbol},10`));
  await button(page, "Start the replay").click();
  await expect(refusal(page)).toContainText('"09:30" is not a time to the second');
  await page
    .getByLabel("File of trades")
    .setInputFiles(csvFile("trades.csv", "time,symbol,price", `09:30:05,${symbol},10`, "09:30:06,NOSUCH,10"));
  await button(page, "Start the replay").click();
  await expect(page.getByText("Replayed from trades.csv; ended.")).toBeVisible();
  await expect(page.locator("section").filter({ hasText: "Ignored ticks do not move" })).toContainText(
    /Taken1.*Unknown symbol1/,
  );

  await button(page, "Make a token…").click();
  await page.getByLabel("Name").fill("Vendor");
  await button(page, "Make the token").click();
  const headers = { authorization: `Bearer ${await page.getByLabel("The token").inputValue()}` };
  await button(page, "Done").click();
  const send = () =>
    request.post("/api/intraday/ticks", {
      headers,
      data: { ticks: [{ time: `${date}T11:00:00`, symbol, price: 10 }] },
    });
  expect((await (await send()).json()).value.counts.accepted).toBe(1);
  await expect(rowOf(page, "Latest values", "HGX")).toContainText(/11:0\d:\d\d.*Rehearsing/);
  await expectAccessible(page);

  await button(page, "Revoke…").click();
  await button(page, "Revoke the token").click();
  await expect(page.getByText("Revoked", { exact: true })).toBeVisible();
  expect([(await send()).status(), (await request.get("/api/intraday/stream")).status()]).toEqual([401, 401]);
});
