ALTER TABLE "Extraction" ADD COLUMN "package" TEXT;
UPDATE "Extraction" SET "package" = "id" || '.zip';
ALTER TABLE "Source" ADD COLUMN "sha256" TEXT;

CREATE TABLE "Removal" (
  "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  "uploadId" TEXT NOT NULL
);
