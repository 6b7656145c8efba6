import { isDclgen } from "@/lib/inventory/contents";

export interface VersionAddress {
  id: number;
  application: { id: number };
}

export type Query = Record<string, string | number | null | undefined>;

export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([key, value]) =>
    value == null || value === "" ? [] : [[key, String(value)]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export function applicationHref(id: number): string {
  return `/applications/${id}`;
}

/** A page of a version. Members are named in the query, where any character is safe. */
export function versionHref(version: VersionAddress, page = "", query: Query = {}): string {
  return withQuery(`${applicationHref(version.application.id)}/versions/${version.id}${page && `/${page}`}`, query);
}

/** A member opens in the viewer. A DCLGEN file, which is referred to without being a member, is downloaded. */
export function fileHref(version: VersionAddress, path: string, line?: number): string {
  return isDclgen(path)
    ? versionHref(version, "download/file", { path })
    : versionHref(version, "member", { path, line });
}

/** The same for a file that may have been carried over, as a control card can be. */
export function targetHref(version: VersionAddress, { path, carried }: { path: string; carried: boolean }): string {
  return carried ? versionHref(version, "download/file", { path }) : fileHref(version, path);
}

/** The map of the whole application, or around a file's path or a name's `nodeKeyOf`. */
export function mapHref(version: VersionAddress, of?: string, query: Query = {}): string {
  return versionHref(version, "completeness/map", { of, ...query });
}
