CREATE TABLE "CalendarChange" (
  "dataVersion" INTEGER NOT NULL PRIMARY KEY,
  "date" TEXT NOT NULL,
  "closed" BOOLEAN NOT NULL,
  "reason" TEXT NOT NULL
);

CREATE TABLE "CalendarKey" (
  "userId" TEXT NOT NULL PRIMARY KEY,
  "key" TEXT NOT NULL
);
CREATE UNIQUE INDEX "CalendarKey_key_key" ON "CalendarKey" ("key");

ALTER TABLE "Vote" ADD COLUMN "meetingId" TEXT;

CREATE TABLE "Declaration" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "proposalId" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "text" TEXT NOT NULL,
  "recused" BOOLEAN NOT NULL,
  "declaredAt" TEXT NOT NULL,
  FOREIGN KEY ("proposalId") REFERENCES "Proposal" ("id")
);
CREATE INDEX "Declaration_proposalId_idx" ON "Declaration" ("proposalId");

CREATE TABLE "Meeting" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "title" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "time" TEXT NOT NULL,
  "minutesLong" INTEGER NOT NULL,
  "place" TEXT NOT NULL,
  "state" TEXT NOT NULL,
  "draftedAt" TEXT NOT NULL,
  "openedAt" TEXT,
  "endedAt" TEXT,
  "minutes" TEXT,
  "minutesHash" TEXT,
  "approvedAt" TEXT
);

CREATE TABLE "AgendaItem" (
  "meetingId" TEXT NOT NULL,
  "key" TEXT NOT NULL,
  "position" INTEGER NOT NULL,
  "dropped" BOOLEAN NOT NULL DEFAULT false,
  "paper" TEXT NOT NULL,
  "note" TEXT NOT NULL DEFAULT '',
  PRIMARY KEY ("meetingId", "key"),
  FOREIGN KEY ("meetingId") REFERENCES "Meeting" ("id")
);

CREATE TABLE "Attendance" (
  "meetingId" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "presence" TEXT NOT NULL,
  PRIMARY KEY ("meetingId", "userId"),
  FOREIGN KEY ("meetingId") REFERENCES "Meeting" ("id")
);

CREATE TABLE "MinutesResponse" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "meetingId" TEXT NOT NULL,
  "userId" TEXT NOT NULL,
  "minutesHash" TEXT NOT NULL,
  "correction" TEXT,
  "at" TEXT NOT NULL,
  FOREIGN KEY ("meetingId") REFERENCES "Meeting" ("id")
);
CREATE INDEX "MinutesResponse_meetingId_idx" ON "MinutesResponse" ("meetingId");

CREATE TABLE "Notification" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "userId" TEXT NOT NULL,
  "matter" TEXT NOT NULL,
  "text" TEXT NOT NULL,
  "href" TEXT NOT NULL,
  "at" TEXT NOT NULL,
  "readAt" TEXT,
  "mailDueAt" TEXT,
  "mailAttempts" INTEGER NOT NULL DEFAULT 0,
  "mailError" TEXT,
  "mailedAt" TEXT
);
CREATE INDEX "Notification_userId_readAt_idx" ON "Notification" ("userId", "readAt");
CREATE INDEX "Notification_mailDueAt_idx" ON "Notification" ("mailDueAt");

CREATE TABLE "NotificationCursor" (
  "id" INTEGER NOT NULL PRIMARY KEY,
  "sequence" INTEGER NOT NULL
);
-- What happened before this version is no news.
INSERT INTO "NotificationCursor" ("id", "sequence") SELECT 1, COALESCE(MAX("sequence"), 0) FROM "AuditEvent";

CREATE TABLE "MailOptOut" (
  "userId" TEXT NOT NULL PRIMARY KEY
);
