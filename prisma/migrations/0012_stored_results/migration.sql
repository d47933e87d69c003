CREATE TABLE "StoredResult" (
  "name" TEXT NOT NULL,
  "dataVersion" INTEGER NOT NULL,
  "versions" TEXT NOT NULL,
  "value" TEXT NOT NULL,
  PRIMARY KEY ("name", "dataVersion")
);
