import type { Transaction } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { getVersion } from "./get-version";
import type { Version, VersionKey, VersionState } from "./version";

/** Refuses a version in any other state, as one is after a double click or a step in another browser. */
export async function getVersionIn(state: VersionState, key: VersionKey, transaction: Transaction): Promise<Version> {
  const version = await getVersion(key, transaction);
  if (version.state === state) return version;
  const by = version.decision ? ` by ${version.decision.by}` : "";
  const advice =
    state === "opened"
      ? ` To change what was delivered, ${version.state === "delivered" ? "reopen it" : "add a version"}.`
      : "";
  throw new PdsError(
    "CONFLICT",
    `${version.name} is ${version.state}${by}, and this needs a version that is ${state}. Nothing was changed.${advice}`,
  );
}

export function getOpenedVersion(key: VersionKey, transaction: Transaction): Promise<Version> {
  return getVersionIn("opened", key, transaction);
}
