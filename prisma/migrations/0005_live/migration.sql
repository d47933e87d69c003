CREATE TABLE "FeedToken" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL,
  "hash" TEXT NOT NULL,
  "ending" TEXT NOT NULL,
  "createdBy" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "revokedAt" TEXT
);
CREATE UNIQUE INDEX "FeedToken_hash_key" ON "FeedToken" ("hash");

CREATE TABLE "LiveDay" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "date" TEXT NOT NULL,
  "source" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "running" BOOLEAN NOT NULL,
  "sequence" INTEGER NOT NULL,
  "summary" TEXT NOT NULL,
  "basis" TEXT NOT NULL
);

CREATE TABLE "LiveCheckpoint" (
  "dayId" TEXT NOT NULL PRIMARY KEY,
  "sequence" INTEGER NOT NULL,
  "state" TEXT NOT NULL
);

CREATE TABLE "LiveEntry" (
  "dayId" TEXT NOT NULL,
  "sequence" INTEGER NOT NULL,
  "at" TEXT NOT NULL,
  "step" TEXT,
  "values" TEXT,
  "points" TEXT,
  PRIMARY KEY ("dayId", "sequence")
);

CREATE TABLE "Backtest" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "title" TEXT NOT NULL,
  "request" TEXT NOT NULL,
  "startedBy" TEXT NOT NULL,
  "createdAt" TEXT NOT NULL,
  "figures" TEXT,
  "result" TEXT
);

CREATE TABLE "DataChecksums" (
  "digest" TEXT NOT NULL PRIMARY KEY,
  "checksums" TEXT NOT NULL
);
