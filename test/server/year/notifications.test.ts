import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser, type ParsedMail } from "mailparser";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { endMeeting } from "@/lib/server/committee/meetings/run-meeting";
import { notify } from "@/lib/server/committee/notifications/notify";
import { getOutbox, retryMail, sendTestMail } from "@/lib/server/committee/notifications/outbox";
import {
  countUnread,
  getNotifications,
  markRead,
  setMailWanted,
} from "@/lib/server/committee/notifications/own-notifications";
import { sendMail } from "@/lib/server/committee/notifications/send-mail";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { database } from "@/lib/server/platform/database/client";
import { workspaceLocation } from "@/lib/server/platform/settings";
import type { Actor } from "@/lib/workflow/roles";
import { approve, AUGUST, change, expectRefusal, launch, propose, publish } from "../support/steps";
import { importMarket, people, setClock, useWorkspace } from "../support/workspace";
import { changeDay, sitting } from "./steps";

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
});

const TITLE = "“NEXT Homes (NEXT) replaces OSCAR Homes (OSCAR)”";
const replacement = () => propose(change("OSCAR", "NEXT"));

async function textsOf(person: Actor): Promise<string[]> {
  await notify();
  return (await getNotifications(person)).rows.map(({ text }) => text);
}

it("tells each role of its own step, and lets later news replace what is unread", async () => {
  const read = await replacement();
  expect(await textsOf(people.member3)).toEqual([`${TITLE} waits for your vote.`]);
  for (const person of [people.analyst, people.publisher, people.administrator])
    expect(await textsOf(person)).toEqual([]);
  await approve(read);
  expect(await textsOf(people.publisher)).toEqual([`${TITLE} is approved, for you to publish.`]);
  expect(await textsOf(people.member3)).toEqual([`${TITLE} is approved.`]);
  expect(await textsOf(people.administrator)).toEqual([]);
  await publish(read);
  expect(await textsOf(people.administrator)).toEqual([`${TITLE} is published as HGX-0001.`]);
});

it("tells of minutes to approve and of a market closure", async () => {
  await endMeeting(people.chair, await sitting(people.chair, people.member2));
  await changeDay("2025-10-08");
  expect(await textsOf(people.chair)).toEqual([
    "administrator added a market closure on Wed 8 Oct 2025, moving 0 dates: A storm.",
    "The minutes of “August meeting” on Tue 5 Aug 2025 wait for your approval.",
  ]);
  expect(await textsOf(people.member3)).toHaveLength(1);
});

it("tells each event once beside another worker, and writes nothing when idle", async () => {
  await replacement();
  await Promise.all([notify(), notify()]);
  expect(await database().notification.count()).toBe(3);
  expect(await notify()).toBe(false);
});

it("marks only one's own as read, and hides what a lost role was told", async () => {
  await replacement();
  await notify();
  const { id } = (await getNotifications(people.chair)).rows[0]!;
  await markRead(people.member2, { id });
  expect(await countUnread(people.chair)).toBe(1);
  expect(await textsOf({ ...people.chair, roles: ["administrator"] })).toEqual([]);
  await markRead(people.chair, { through: id });
  expect([await countUnread(people.chair), await countUnread(people.member2)]).toEqual([0, 1]);
});

describe("email, to a real SMTP server on this machine", () => {
  async function startServer(options: SMTPServerOptions = {}, credentials = "") {
    const received: { to: string; raw: string; mail: ParsedMail }[] = [];
    const server = new SMTPServer({
      authOptional: !credentials,
      allowInsecureAuth: true,
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      closeTimeout: 100,
      onData(stream, { envelope }, done) {
        void stream.toArray().then(async (chunks: Buffer[]) => {
          const raw = Buffer.concat(chunks).toString();
          received.push({
            to: envelope.rcptTo.map(({ address }) => address).join(),
            raw,
            mail: await simpleParser(raw),
          });
          done();
        });
      },
      ...options,
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => new Promise<void>((resolve) => server.close(resolve)));
    vi.stubEnv("PLUMBLINE_SMTP_URL", `smtp://${credentials}127.0.0.1:${(server.server.address() as AddressInfo).port}`);
    vi.stubEnv("PLUMBLINE_MAIL_FROM", "Plumbline <plumbline@example.com>");
    vi.stubEnv("PLUMBLINE_URL", "https://indices.example.com");
    return { received, recipients: () => received.map(({ to }) => to.split("@")[0]).sort() };
  }
  const work = () => notify().then(sendMail);
  const failure = (responseCode: number, message: string) => Object.assign(new Error(message), { responseCode });

  it("is one mail a person, sent once, that says nothing of what is pending", async () => {
    const { received, recipients } = await startServer();
    const { proposalId } = await replacement();
    await addComment(people.analyst, { proposalId, text: "OSCAR is in talks." });
    await notify();
    await Promise.all([sendMail(), sendMail()]);
    await work();
    expect(recipients()).toEqual(["chair", "member2", "member3"]);
    for (const { raw, mail } of received) {
      expect(mail.subject).toBe("Plumbline: 2 new notifications");
      expect(mail.text).toContain("https://indices.example.com/notifications\n");
      expect(`${raw} ${mail.text}`).not.toMatch(new RegExp(`OSCAR|NEXT|HGX|Housing|replace|propos|vote|${proposalId}`));
    }
  });

  it("waits through a server that is down and a restart, and then arrives", async () => {
    let isDown = true;
    const { recipients } = await startServer({
      onConnect: (_, done) => done(isDown ? failure(421, "Down for repairs") : null),
    });
    await replacement();
    await work();
    expect((await getOutbox(people.administrator)).waiting).toMatchObject(
      Array(3).fill({ error: expect.stringMatching(/Down for repairs/), nextTry: expect.any(String) }),
    );
    await closeWorkspace();
    await openWorkspace(workspaceLocation());
    isDown = false;
    await work();
    expect(recipients()).toEqual([]);
    setClock(new Date(Date.now() + 31_000).toISOString());
    await work();
    expect(recipients()).toEqual(["chair", "member2", "member3"]);
    expect((await getOutbox(people.administrator)).waiting).toEqual([]);
  });

  it("gives up on an address that is refused, until an administrator tries again", async () => {
    let refused = "chair@example.com";
    const { recipients } = await startServer({
      onRcptTo: ({ address }, _, done) => done(address === refused ? failure(550, "No such user") : null),
    });
    await replacement();
    await work();
    expect(recipients()).toEqual(["member2", "member3"]);
    expect((await getOutbox(people.administrator)).waiting).toMatchObject([{ name: "chair", nextTry: null }]);
    refused = "";
    await expectRefusal(retryMail(people.chair), "forbidden", /administrator/);
    await retryMail(people.administrator);
    await work();
    expect(recipients()).toEqual(["chair", "member2", "member3"]);
  });

  it("passes over somebody who turned it off, has read the news, or is deactivated", async () => {
    const { recipients } = await startServer();
    await setMailWanted(people.chair, false);
    await replacement();
    await notify();
    await markRead(people.member2, { through: 99 });
    await updateUser(
      people.administrator,
      { id: people.member3.id!, roles: ["member"], disabled: true },
      recountOpenProposals,
    );
    await work();
    expect([recipients(), await countUnread(people.chair)]).toEqual([[], 1]);
  });

  it("signs in with an encoded password, and sends an administrator's test", async () => {
    const onAuth: SMTPServerOptions["onAuth"] = ({ username, password }, _, done) =>
      password === "p@ss/word" ? done(null, { user: username }) : done(failure(535, "Wrong password"));
    const { recipients } = await startServer({ onAuth }, "mailer:p%40ss%2Fword@");
    await sendTestMail(people.administrator);
    await work();
    expect(recipients()).toEqual(["administrator"]);
  });

  it("keeps its mail while the setting cannot be read, and never repeats a password", async () => {
    vi.stubEnv("PLUMBLINE_SMTP_URL", "mailer:secret@nowhere");
    await replacement();
    await work();
    const { problem } = await getOutbox(people.administrator);
    expect(problem).toMatch(/PLUMBLINE_SMTP_URL is not a mail server's address/);
    expect(problem).not.toContain("secret");
    const { recipients } = await startServer();
    await work();
    expect(recipients()).toHaveLength(3);
  });
});
