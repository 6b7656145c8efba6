import { randomBytes, randomUUID } from "node:crypto";
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { codeOf } from "@/lib/errors";
import { secretPath } from "./data-folder";

/** What cookies are signed with. Of processes that start together, the first to link its draft sets it. */
export function readSecret(): string {
  const path = secretPath();
  if (!existsSync(path)) {
    const draft = `${path}.${randomUUID()}`;
    try {
      writeFileSync(draft, randomBytes(48).toString("base64url"), { mode: 0o600, flush: true });
      linkSync(draft, path);
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    } finally {
      rmSync(draft, { force: true });
    }
  }
  return readFileSync(path, "utf8");
}
