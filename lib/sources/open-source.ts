import { closeSync, openSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { PdsError } from "@/lib/errors";
import { archiveKind } from "./archive-kind";
import type { NamedSource } from "./entry";
import { type Source, unreadable } from "./entry";
import { fileChunks } from "./file-chunks";
import { folderEntries } from "./folder";
import { archiveEntries, isOpened } from "./open-archive";

export interface SourceOptions {
  /** The name that the user knows it by, where that is not the name on disk. */
  name?: string;
  /** Real paths of folders to pass over, such as the one being written to. */
  skip?: string[];
}

async function* fileEntries(path: string, name: string, size: number): Source {
  let kind: ReturnType<typeof archiveKind>;
  for await (const chunk of fileChunks(path, name)) {
    kind = archiveKind(chunk);
    break;
  }
  kind ??= /\.zip$/i.test(name) ? "zip" : /\.(tgz|gz)$/i.test(name) ? "gzip" : undefined;
  if (isOpened(kind)) {
    const fd = openSync(path, "r");
    try {
      yield* archiveEntries(kind, { fd, chunks: () => fileChunks(path, name) }, name);
    } finally {
      closeSync(fd);
    }
  } else if (kind) {
    throw new PdsError(
      "UNSUPPORTED_ARCHIVE",
      `${name} is a ${kind} archive, which is not supported. Unpack it and deliver the folder, or a ZIP or tar.gz of it.`,
    );
  } else {
    yield { path: name, kind: "file", size, chunks: () => fileChunks(path, name) };
  }
}

/** The files of a folder, a ZIP, a tar or gzip file, or one single file. Archives are told by their content. */
export function openSource(path: string, { name = basename(path), skip = [] }: SourceOptions = {}): NamedSource {
  try {
    const real = realpathSync(path);
    const stats = statSync(real);
    if (stats.isDirectory()) return Object.assign(folderEntries(real, name, skip), { name });
    if (!stats.isFile()) throw new Error("it is neither a file nor a folder");
    return Object.assign(fileEntries(real, name, stats.size), { name });
  } catch (error) {
    throw unreadable(name === basename(path) ? path : name, error);
  }
}
