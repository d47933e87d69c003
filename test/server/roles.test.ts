import { describe, expect, it, vi } from "vitest";
import { createFirstAdministrator, createUser } from "@/lib/server/accounts/people/create-user";
import { listUsers } from "@/lib/server/accounts/people/list-users";
import { updateUser } from "@/lib/server/accounts/people/update-user";
import { listSampleAccounts, SAMPLE_EMAIL_DOMAIN } from "@/lib/server/accounts/sign-in/sample-accounts";
import { closeIndex } from "@/lib/server/calculation/closes/close-index";
import { deferReview } from "@/lib/server/calculation/indices/defer-review";
import { getCheck } from "@/lib/server/calculation/indices/get-check";
import { goLive } from "@/lib/server/calculation/indices/go-live";
import { launchIndex, previewLaunch } from "@/lib/server/calculation/indices/launch-index";
import { listRemovable, previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import { whyNot } from "@/lib/server/calculation/previews/why-not";
import { addComment } from "@/lib/server/decisions/proposals/add-comment";
import { getProposal } from "@/lib/server/decisions/proposals/get-proposal";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { publishProposal } from "@/lib/server/decisions/proposals/publish-proposal";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { submitProposal } from "@/lib/server/decisions/proposals/submit-proposal";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { withdrawProposal } from "@/lib/server/decisions/proposals/withdraw-proposal";
import {
  createProposal,
  editProposal,
  previewProposal,
  recalculateProposal,
} from "@/lib/server/decisions/proposals/write-proposal";
import { getIndexOverview } from "@/lib/server/desk/pages/get-index-overview";
import { getRulebook } from "@/lib/server/desk/pages/get-rulebook";
import { listIndices } from "@/lib/server/desk/pages/list-indices";
import { getToday } from "@/lib/server/desk/today/get-today";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { setQuorum } from "@/lib/server/host/workspace/set-quorum";
import { getDataOverview } from "@/lib/server/market/imports/get-data-overview";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { saveUpload } from "@/lib/server/market/imports/uploads";
import { searchSecurities } from "@/lib/server/market/versions/search-securities";
import { listEvents } from "@/lib/server/platform/audit/search-events";
import { database } from "@/lib/server/platform/database/client";
import { getJob } from "@/lib/server/platform/jobs/get-job";
import { queueJob } from "@/lib/server/platform/jobs/queue-job";
import { getAuditPage } from "@/lib/server/record/audit/list-events";
import type { Actor, Role } from "@/lib/workflow/roles";
import { securitiesFile } from "./support/market";
import {
  AUGUST,
  change,
  expectRefusal,
  indexSymbol,
  launch,
  launchInput,
  propose,
  refusalOf,
  vote,
} from "./support/steps";
import { importMarket, newFolder, PASSWORD, people, useWorkspace } from "./support/workspace";

let read = { proposalId: "", contentHash: "" };

useWorkspace(async () => {
  await importMarket();
  await launch(AUGUST);
  read = await propose(change("OSCAR", "NEXT"));
});

const EVERYONE: Role[] = ["analyst", "member", "publisher", "auditor", "administrator"];
const KEEPERS: Role[] = ["analyst", "administrator"];
const CLOSERS: Role[] = ["analyst", "publisher", "administrator"];

const query = { indexSymbol, remove: "MIKE", date: null, assumptions: [] };
const closing = { indexSymbol, through: "2025-08-05" };
const newcomer = { name: "New", email: "new@example.com", password: PASSWORD };

type Case = [name: string, allowed: Role[], run: (actor: Actor) => Promise<unknown>];

const WRITES: Case[] = [
  ["import", KEEPERS, (actor) => importFiles(actor, [securitiesFile()])],
  ["upload", KEEPERS, (actor) => saveUpload(actor, "a.csv", null)],
  ["queue an import", KEEPERS, (actor) => queueJob(actor, { kind: "import", uploadIds: ["none"] })],
  ["preview a launch", KEEPERS, (actor) => previewLaunch(actor, launchInput(AUGUST))],
  ["launch", KEEPERS, (actor) => launchIndex(actor, launchInput(AUGUST))],
  ["go live", KEEPERS, (actor) => goLive(actor, indexSymbol)],
  ["close", CLOSERS, (actor) => closeIndex(actor, closing, takeByDefault)],
  ["queue a close", CLOSERS, (actor) => queueJob(actor, { kind: "close", ...closing })],
  ["propose", ["analyst"], (actor) => createProposal(actor, change("MIKE", null))],
  ["edit", ["analyst"], (actor) => editProposal(actor, read, change("OSCAR", null))],
  ["recalculate", ["analyst"], (actor) => recalculateProposal(actor, read)],
  ["submit", ["analyst"], (actor) => submitProposal(actor, read)],
  ["withdraw", ["analyst"], (actor) => withdrawProposal(actor, { ...read, reason: "No." })],
  ["vote", ["member"], (actor) => vote(actor, read)],
  ["comment", ["analyst", "member", "publisher"], (actor) => addComment(actor, { ...read, text: "Hm." })],
  ["publish", ["publisher"], (actor) => publishProposal(actor, read)],
  [
    "defer",
    ["publisher"],
    (actor) => deferReview(actor, { indexSymbol, month: "2025-09", effective: null, reason: "No." }),
  ],
  [
    "add a person",
    ["administrator"],
    (actor) => createUser(actor, { ...newcomer, roles: ["auditor"] }, recountOpenProposals),
  ],
  [
    "change a person",
    ["administrator"],
    (actor) => updateUser(actor, { id: people.chair.id!, roles: ["auditor"], disabled: false }, recountOpenProposals),
  ],
  ["set the quorum", ["administrator"], (actor) => setQuorum(actor, { quorum: 3 })],
];

const READS: ((actor: Actor) => Promise<unknown>)[] = [
  getToday,
  listIndices,
  listProposals,
  listUsers,
  getDataOverview,
  (actor) => getIndexOverview(actor, indexSymbol),
  (actor) => getCheck(actor, indexSymbol, "count"),
  (actor) => getRulebook(actor, indexSymbol),
  (actor) => searchSecurities(actor, "A", null),
  (actor) => listEvents(actor, {}),
  (actor) => getAuditPage(actor, {}, 1),
  (actor) => getJob(actor, "none"),
];

const CONFIDENTIAL: typeof READS = [
  (actor) => getProposal(actor, read.proposalId),
  (actor) => previewProposal(actor, change("MIKE", null)),
  (actor) => previewCandidates(actor, query),
  (actor) => listRemovable(actor, indexSymbol),
  (actor) => whyNot(actor, query, "BIG"),
];

const actorWith = (role: Role): Actor => (role === "member" ? people.chair : people[role]);
const writeCount = async () => (await database().workspace.findFirstOrThrow()).writes;

/** Other refusals mean that the role got through. A bug fails the test. */
async function isForbidden(operation: Promise<unknown>): Promise<boolean> {
  return operation.then(
    () => false,
    async () => (await refusalOf(operation)).code === "forbidden",
  );
}

it.each(WRITES)("lets only the right roles %s: %j", async (_, allowed, run) => {
  const before = await writeCount();
  for (const role of EVERYONE.filter((each) => !allowed.includes(each)))
    await expectRefusal(
      run(actorWith(role)),
      "forbidden",
      role === "administrator" ? /^Only an? .* Add the role to your account/ : /^Only an? .* Ask an administrator/,
    );
  expect(await writeCount()).toBe(before);
  for (const role of allowed) expect(await isForbidden(run(actorWith(role))), role).toBe(false);
});

it("lets every role read, but no administrator what is pending, nobody without one, and writes nothing", async () => {
  const before = await writeCount();
  for (const run of [...READS, ...CONFIDENTIAL]) {
    for (const role of EVERYONE)
      expect(await isForbidden(run(actorWith(role))), `${role} ${run}`).toBe(
        role === "administrator" && CONFIDENTIAL.includes(run),
      );
    expect(await isForbidden(run({ id: null, name: "Nobody", roles: [] })), String(run)).toBe(true);
  }
  expect(await writeCount()).toBe(before);
});

describe("accounts", () => {
  it("have one first administrator, and always keep one", async () => {
    await expectRefusal(createFirstAdministrator(newcomer), "conflict", /has an administrator already/);
    const resign = updateUser(
      people.administrator,
      {
        id: people.administrator.id!,
        roles: ["auditor"],
        disabled: false,
      },
      recountOpenProposals,
    );
    await expectRefusal(resign, "conflict", /no administrator/, "roles");
    expect((await listUsers(people.auditor)).at(-1)).toMatchObject({ roles: ["administrator"] });
  });

  it("need the set-up code where there is one", async () => {
    vi.stubEnv("PLUMBLINE_SETUP_CODE", "abc123");
    await closeWorkspace();
    await openWorkspace(newFolder());
    await expectRefusal(createFirstAdministrator({ ...newcomer, code: "wrong" }), "forbidden", /set-up code/, "code");
    expect(await createFirstAdministrator({ ...newcomer, code: "abc123" })).toMatchObject({ roles: ["administrator"] });
  });

  it("refuse a known address or a short password", async () => {
    const add = (more: object) =>
      createUser(people.administrator, { ...newcomer, roles: ["member"], ...more }, recountOpenProposals);
    await expectRefusal(add({ email: " Chair@Example.com" }), "conflict", /has an account already/, "email");
    await expectRefusal(add({ password: "short" }), "bad-input", /10 characters/, "password");
  });

  it("take no click to sign in outside the sample", async () => {
    await createUser(
      people.administrator,
      { ...newcomer, email: `new${SAMPLE_EMAIL_DOMAIN}`, roles: ["member"] },
      recountOpenProposals,
    );
    expect(await listSampleAccounts()).toEqual([]);
  });
});
