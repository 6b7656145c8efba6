ALTER TABLE "Extraction" ADD COLUMN "package" TEXT;
UPDATE "Extraction" SET "package" = "id" || '.zip';
ALTER TABLE "Source" ADD COLUMN "sha256" TEXT;

CREATE TABLE "Removal" (
  "id" SERIAL PRIMARY KEY,
  "uploadId" TEXT NOT NULL
);
