import { CONTENTS } from "@/lib/inventory/contents";
import { type MemberRequest, transactionsInWords } from "./request";

/**
 * Each library is listed first. That tells an absent member from a failure, and a wrong password ends the script at
 * its first use, before it can get the user revoked.
 */
const FETCH = `# fetch FOLDER EXTENSION LIBRARIES MEMBERS [OPTION...]
fetch() {
  folder=$1 extension=$2 libraries=$3 wanted=$4
  shift 4
  for library in $libraries; do
    [ -n "$wanted" ] || break
    listed=$(zowe zos-files list all-members "$library" "$@" </dev/null) || give_up "$listed" "$library could not be listed."
    listed=" $(printf '%s' "$listed" | tr -s '\\r\\n' '  ') "
    rest=
    for member in $wanted; do
      case $listed in
        *" $member "*)
          zowe zos-files download data-set "$library($member)" --file "$OUT/$folder/$member.$extension" \\
            --encoding "$CODE_PAGE" "$@" </dev/null >/dev/null || give_up "$library($member) could not be downloaded."
          echo "$library($member)"
          found=$((found + 1))
          ;;
        *) rest="$rest $member" ;;
      esac
    done
    wanted=$rest
  done
  for member in $wanted; do echo "Not found in $folder: $member"; done
}

give_up() {
  printf '%s\\n' "$@" >&2
  exit 1
}`;

const ENDING = `if [ "$found" -eq 0 ]; then
  echo "None of the members was found."
else
  echo "Members found: $found. Add the folder $OUT to the version, or send it as a ZIP."
fi`;

const NAMES_A_LINE = 10;

/** A member's name holds no apostrophe, so between two of them its $, # and @ are text. */
function quotedNames(members: string[]): string {
  const lines: string[] = [];
  for (let at = 0; at < members.length; at += NAMES_A_LINE) lines.push(members.slice(at, at + NAMES_A_LINE).join(" "));
  return `'\n  ${lines.join("\n  ")}\n'`;
}

/** A POSIX shell script that downloads the members with Zowe CLI, each into a file whose extension says what it is. */
export function writeZoweScript(request: MemberRequest): string {
  const { libraries } = request;
  const lines = [
    "#!/bin/sh",
    "# Downloads the members that the last delivery lacks, with Zowe CLI. It changes nothing on the mainframe.",
    "# Name the libraries below, and run it with sh. Your default z/OSMF profile has to hold the credentials.",
    "# Its arguments are passed on to zowe, as in: --zosmf-profile prod",
    ...transactionsInWords(request).map((line) => `# ${line}`),
    "",
    "# Each may name several libraries, parted by blanks, in search order. Keep the apostrophes.",
    ...libraries.map(({ symbol }) => `${symbol}='YOUR.${symbol}'`),
    "CODE_PAGE='IBM-1047'",
    "OUT='missing-members'",
    "",
    "set -fu",
    "found=0",
    "",
    FETCH,
    "",
    '[ ! -e "$OUT" ] || give_up "$OUT is there already. Move it away, so that no earlier download is taken for a new one."',
    'echo "Connecting. If nothing follows, zowe waits for a host, a user or a password that the profile lacks."',
    "",
    ...libraries.map(
      ({ symbol, content, members }) =>
        `fetch ${symbol} ${CONTENTS[content].extensions[0]} "$${symbol}" ${quotedNames(members)} "$@"`,
    ),
    "",
    ENDING,
  ];
  return `${lines.join("\n")}\n`;
}
