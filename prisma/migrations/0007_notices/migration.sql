ALTER TABLE "Announcement" ADD COLUMN "commentary" TEXT;
ALTER TABLE "Announcement" ADD COLUMN "topic" TEXT;
ALTER TABLE "Announcement" ADD COLUMN "follows" TEXT;
ALTER TABLE "Announcement" ADD COLUMN "correction" TEXT;
CREATE INDEX "Announcement_indexSymbol_topic_idx" ON "Announcement" ("indexSymbol", "topic");

ALTER TABLE "FamilyAnnouncement" ADD COLUMN "commentary" TEXT;
ALTER TABLE "FamilyAnnouncement" ADD COLUMN "supersedes" TEXT;
ALTER TABLE "FamilyAnnouncement" ADD COLUMN "correction" TEXT;
CREATE UNIQUE INDEX "FamilyAnnouncement_supersedes_key" ON "FamilyAnnouncement" ("supersedes");

CREATE TABLE "ScheduledRelease" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "state" TEXT NOT NULL,
  "releaseAt" TEXT NOT NULL,
  "request" TEXT NOT NULL,
  "subjects" TEXT NOT NULL,
  "title" TEXT NOT NULL,
  "href" TEXT NOT NULL,
  "publisherId" TEXT,
  "publisher" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "reference" TEXT,
  "failure" TEXT
);
CREATE INDEX "ScheduledRelease_state_releaseAt_idx" ON "ScheduledRelease" ("state", "releaseAt");

CREATE TABLE "PublicIndex" (
  "symbol" TEXT NOT NULL PRIMARY KEY,
  "since" TEXT NOT NULL
);

CREATE TABLE "ProposalAccess" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "proposalId" TEXT NOT NULL,
  "userId" TEXT,
  "userName" TEXT NOT NULL,
  "how" TEXT NOT NULL,
  "what" TEXT NOT NULL,
  "at" TEXT NOT NULL
);
CREATE INDEX "ProposalAccess_proposalId_idx" ON "ProposalAccess" ("proposalId");
