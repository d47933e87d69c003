-- An upload is kept in parts. One that was waiting for its import has to be chosen again.
DELETE FROM "Upload";
ALTER TABLE "Upload" DROP COLUMN "bytes";

CREATE TABLE "UploadPart" (
  "uploadId" TEXT NOT NULL,
  "position" INTEGER NOT NULL,
  "bytes" BLOB NOT NULL,
  PRIMARY KEY ("uploadId", "position"),
  FOREIGN KEY ("uploadId") REFERENCES "Upload" ("id") ON DELETE CASCADE
);

ALTER TABLE "ImportBatch" ADD COLUMN "withdraws" INTEGER;
ALTER TABLE "ImportBatch" ADD COLUMN "reason" TEXT;

CREATE TABLE "PriceSet" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "createdAt" TEXT NOT NULL
);

ALTER TABLE "ImportFile" ADD COLUMN "digest" TEXT;
ALTER TABLE "ImportFile" ADD COLUMN "adjusted" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "ImportFile" ADD COLUMN "priceSetId" TEXT REFERENCES "PriceSet" ("id");

INSERT INTO "PriceSet" ("id", "createdAt")
  SELECT CAST(f."id" AS TEXT), b."importedAt"
  FROM "ImportFile" f JOIN "ImportBatch" b ON b."id" = f."batchId" WHERE f."kind" = 'prices';
UPDATE "ImportFile" SET "priceSetId" = CAST("id" AS TEXT) WHERE "kind" = 'prices';

ALTER TABLE "PriceBlock" RENAME TO "FormerPriceBlock";
CREATE TABLE "PriceBlock" (
  "setId" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "bytes" BLOB NOT NULL,
  PRIMARY KEY ("setId", "date"),
  FOREIGN KEY ("setId") REFERENCES "PriceSet" ("id")
);
INSERT INTO "PriceBlock" ("setId", "date", "bytes")
  SELECT CAST("fileId" AS TEXT), "date", "bytes" FROM "FormerPriceBlock";
DROP TABLE "FormerPriceBlock";

CREATE TABLE "SourceMapping" (
  "signature" TEXT NOT NULL PRIMARY KEY,
  "mapping" TEXT NOT NULL,
  "savedBy" TEXT NOT NULL,
  "savedAt" TEXT NOT NULL
);
