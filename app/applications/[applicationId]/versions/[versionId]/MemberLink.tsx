import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { fileHref, type VersionAddress } from "@/components/addresses";
import { Breakable } from "@/components/shell/Breakable";
import { fileNameOf } from "@/lib/words";

interface Props {
  version: VersionAddress;
  path: string;
  line?: number;
  /** Show the whole path, and not the file's name alone. */
  full?: boolean;
}

export function MemberLink({ version, path, line, full }: Props): ReactNode {
  return (
    <Link href={fileHref(version, path, line)} title={full ? undefined : path}>
      {full ? <Breakable text={path} /> : fileNameOf(path)}
      {line && `:${line}`}
    </Link>
  );
}
