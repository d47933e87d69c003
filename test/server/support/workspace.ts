import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, onTestFinished, vi } from "vitest";
import type { Committee } from "@/lib/sample/committee";
import { createFirstAdministrator, createUser } from "@/lib/server/accounts/people/create-user";
import { recountOpenProposals } from "@/lib/server/decisions/proposals/recount-open-proposals";
import { closeWorkspace, openWorkspace } from "@/lib/server/host/workspace/open-workspace";
import { importFiles } from "@/lib/server/market/imports/import-files";
import { isPostgres } from "@/lib/server/platform/settings";
import type { Actor, Role } from "@/lib/workflow/roles";
import { pricesFile, securitiesFile } from "./market";
import { TEST_SERVER, testDatabase } from "./postgres";

export const PASSWORD = "a long password";

/** Filled before the first test of a file. */
export const people = {} as Committee;

function folderUntil(end: (cleanUp: () => void) => void): string {
  const folder = mkdtempSync(path.join(tmpdir(), "plumbline-"));
  end(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Removed after the running test. */
export const newFolder = (): string => folderUntil(onTestFinished);
/** Removed after the last test of the file. */
export const lastingFolder = (): string => folderUntil(afterAll);

/** An empty place for a workspace, on the database under test. It lasts to the end of the file. */
function lastingLocation(): string {
  if (!TEST_SERVER) return lastingFolder();
  const { address, create, drop } = testDatabase();
  beforeAll(() => create());
  afterAll(drop);
  return address;
}

/** The same for the running test, as a copy of a closed workspace if one is given. */
export async function newLocation(copyOf?: string): Promise<string> {
  if (!(copyOf ? isPostgres(copyOf) : TEST_SERVER)) {
    const folder = newFolder();
    if (copyOf) cpSync(copyOf, folder, { recursive: true });
    return folder;
  }
  const { address, create, drop } = testDatabase();
  onTestFinished(drop);
  await create(copyOf);
  return address;
}

export function addPerson(name: string, ...roles: Role[]): Promise<Actor> {
  return createUser(
    people.administrator,
    { name, email: `${name}@example.com`, password: PASSWORD, roles },
    recountOpenProposals,
  );
}

async function addCommittee(): Promise<void> {
  const first = { name: "administrator", email: "administrator@example.com", password: PASSWORD };
  people.administrator = await createFirstAdministrator(first);
  const roles = {
    analyst: "analyst",
    chair: "member",
    member2: "member",
    member3: "member",
    publisher: "publisher",
    auditor: "auditor",
  } as const;
  const added = Object.entries(roles).map(async ([name, role]) => [name, await addPerson(name, role)]);
  Object.assign(people, Object.fromEntries(await Promise.all(added)));
}

export async function importMarket(): Promise<void> {
  await importFiles(people.analyst, [securitiesFile(), pricesFile("2025-01-02", "2025-12-31")]);
}

/** Gives each test of the file its own copy of a workspace, which is prepared once: a committee, and then `prepare`. */
export function useWorkspace(prepare: () => Promise<unknown> = importMarket): void {
  const prepared = lastingLocation();
  beforeAll(async () => {
    await openWorkspace(prepared);
    await addCommittee();
    await prepare();
    await closeWorkspace();
  });
  beforeEach(() => openCopyOf(prepared));
  afterEach(async () => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
    await closeWorkspace();
  });
}

export async function openCopyOf(location: string): Promise<void> {
  await openWorkspace(await newLocation(location));
}

/** Only `Date`, and it keeps running: the database needs real timers, and records need distinct times. */
export function setClock(instant: string): void {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(instant), shouldAdvanceTime: true, advanceTimeDelta: 1 });
}
