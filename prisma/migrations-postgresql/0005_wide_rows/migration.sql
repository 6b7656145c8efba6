-- An extraction's rows are numbered across all versions, and 32 bits would run out.
ALTER TABLE "Member" ALTER COLUMN "id" TYPE BIGINT;
ALTER SEQUENCE "Member_id_seq" AS BIGINT;
ALTER TABLE "OtherFile" ALTER COLUMN "id" TYPE BIGINT;
ALTER SEQUENCE "OtherFile_id_seq" AS BIGINT;
ALTER TABLE "Dump" ALTER COLUMN "id" TYPE BIGINT;
ALTER SEQUENCE "Dump_id_seq" AS BIGINT;
ALTER TABLE "Finding" ALTER COLUMN "id" TYPE BIGINT;
ALTER SEQUENCE "Finding_id_seq" AS BIGINT;
ALTER TABLE "Reference" ALTER COLUMN "id" TYPE BIGINT;
ALTER SEQUENCE "Reference_id_seq" AS BIGINT;
ALTER TABLE "Provider" ALTER COLUMN "id" TYPE BIGINT;
ALTER SEQUENCE "Provider_id_seq" AS BIGINT;

-- A B-tree takes no entry over 2,704 bytes, which a path of 900 CJK characters exceeds. Indexes on a part or a hash of
-- the path could not give the lists their order. So such a row goes to a table that inherits, and has hash indexes:
-- whatever reads, changes or deletes the parent's rows includes it.
CREATE FUNCTION "store_long_row"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('INSERT INTO %I.%I SELECT ($1).*', TG_TABLE_SCHEMA, TG_TABLE_NAME || '_long') USING NEW;
  RETURN NULL;
END $$;

CREATE TABLE "Member_long" (
  PRIMARY KEY ("id"),
  FOREIGN KEY ("extractionId") REFERENCES "Extraction" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) INHERITS ("Member");
CREATE INDEX ON "Member_long" ("extractionId");
CREATE INDEX ON "Member_long" USING hash ("path");
CREATE TRIGGER "long_row" BEFORE INSERT ON "Member" FOR EACH ROW
  WHEN (octet_length(NEW."path") + octet_length(NEW."nameKey") + octet_length(NEW."dump") > 2600) EXECUTE FUNCTION "store_long_row"();

CREATE TABLE "OtherFile_long" (
  PRIMARY KEY ("id"),
  FOREIGN KEY ("extractionId") REFERENCES "Extraction" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) INHERITS ("OtherFile");
CREATE INDEX ON "OtherFile_long" ("extractionId");
CREATE INDEX ON "OtherFile_long" USING hash ("path");
CREATE TRIGGER "long_row" BEFORE INSERT ON "OtherFile" FOR EACH ROW
  WHEN (octet_length(NEW."path") > 2600) EXECUTE FUNCTION "store_long_row"();

CREATE TABLE "Dump_long" (
  PRIMARY KEY ("id"),
  FOREIGN KEY ("extractionId") REFERENCES "Extraction" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) INHERITS ("Dump");
CREATE INDEX ON "Dump_long" ("extractionId");
CREATE INDEX ON "Dump_long" USING hash ("path");
CREATE TRIGGER "long_row" BEFORE INSERT ON "Dump" FOR EACH ROW
  WHEN (octet_length(NEW."path") > 2600) EXECUTE FUNCTION "store_long_row"();

CREATE TABLE "Finding_long" (
  PRIMARY KEY ("id"),
  FOREIGN KEY ("extractionId") REFERENCES "Extraction" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) INHERITS ("Finding");
CREATE INDEX ON "Finding_long" ("extractionId");
CREATE INDEX ON "Finding_long" USING hash ("memberPath");
CREATE TRIGGER "long_row" BEFORE INSERT ON "Finding" FOR EACH ROW
  WHEN (octet_length(NEW."memberPath") > 2600) EXECUTE FUNCTION "store_long_row"();

CREATE TABLE "Reference_long" (
  PRIMARY KEY ("id"),
  FOREIGN KEY ("extractionId") REFERENCES "Extraction" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) INHERITS ("Reference");
CREATE INDEX ON "Reference_long" ("extractionId");
CREATE INDEX ON "Reference_long" USING hash ("path");
CREATE INDEX ON "Reference_long" USING hash ("name");
CREATE TRIGGER "long_row" BEFORE INSERT ON "Reference" FOR EACH ROW
  WHEN (octet_length(NEW."path") + octet_length(NEW."name") > 2600) EXECUTE FUNCTION "store_long_row"();

CREATE TABLE "Provider_long" (
  PRIMARY KEY ("id"),
  FOREIGN KEY ("extractionId") REFERENCES "Extraction" ("id") ON DELETE CASCADE ON UPDATE CASCADE
) INHERITS ("Provider");
CREATE INDEX ON "Provider_long" ("extractionId");
CREATE INDEX ON "Provider_long" USING hash ("path");
CREATE INDEX ON "Provider_long" USING hash ("name");
CREATE TRIGGER "long_row" BEFORE INSERT ON "Provider" FOR EACH ROW
  WHEN (octet_length(NEW."path") + octet_length(NEW."name") > 2600) EXECUTE FUNCTION "store_long_row"();
