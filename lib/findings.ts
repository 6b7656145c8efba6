export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Every finding, with its usual severity and its heading. `docs/findings.md` explains each. */
export const FINDINGS = {
  NO_BANNER: { severity: "error", title: "No banner found" },
  DAMAGED_DUMP: { severity: "error", title: "Damaged dump" },
  UNREADABLE_DUMP: { severity: "error", title: "Dump in a form that cannot be read" },
  UNREADABLE_ARCHIVE: { severity: "error", title: "Inner archive that cannot be read" },
  ISPF_PACKED: { severity: "warning", title: "Packed member sent as text" },
  UNTYPED_SOURCE: { severity: "warning", title: "Source whose name does not say so" },
  UNRECOGNISED_DUMP: { severity: "warning", title: "Dump not split" },
  CONTENT_MISMATCH: { severity: "warning", title: "Member of another type" },
  LINE_COUNT_DIFFERS: { severity: "warning", title: "Line count differs from the statistics" },
  CUT_SHORT: { severity: "warning", title: "Last line may be cut short" },
  COMMAND_IN_MEMBER: { severity: "warning", title: "Library command in a member" },
  LINE_TRUNCATED: { severity: "warning", title: "Lines cut" },
  TEXT_IN_MARGIN: { severity: "warning", title: "Text in the margin" },
  TEXT_OUTSIDE_MEMBER: { severity: "warning", title: "Text outside any member" },
  OTHER_BANNER: { severity: "warning", title: "Another banner" },
  FILTERED_BY_CONTENT: { severity: "warning", title: "Left out by library content" },
  DUPLICATE_MEMBER: { severity: "warning", title: "Repeated member" },
  DUPLICATE_PATH: { severity: "warning", title: "Repeated path" },
  NAME_CHANGED: { severity: "warning", title: "File name changed" },
  ENCODING_ASSUMED: { severity: "warning", title: "Encoding assumed" },
  RECORDS_ASSUMED: { severity: "warning", title: "Record length assumed" },
  BARE_RETURN: { severity: "warning", title: "Line ended by a CR alone" },
  CARDS_JOINED: { severity: "info", title: "Two cards to a line" },
  POSSIBLE_TITLE: { severity: "warning", title: "First line may be a title" },
  UNDECODABLE_BYTES: { severity: "warning", title: "Bytes outside the encoding" },
  CONTROL_CHARACTERS: { severity: "warning", title: "Control characters" },
  LINK_SKIPPED: { severity: "warning", title: "Link skipped" },
  NESTED_ARCHIVE: { severity: "warning", title: "Archive inside the delivery" },
  WRAPPER_FOLDER: { severity: "warning", title: "Zipped with its parent folder" },
  NOT_SCANNED: { severity: "warning", title: "Too large to look for references" },
  WORKSPACE_INCOMPLETE: { severity: "warning", title: "Left out of the workspace" },
  NO_MEMBERS: { severity: "warning", title: "No mainframe source" },
  EMPTY_REPLY: { severity: "warning", title: "None of the members was found" },
  EMPTY_MEMBER: { severity: "info", title: "Empty member" },
  BINARY_MEMBER: { severity: "info", title: "Binary member" },
  CONVERTED: { severity: "info", title: "Converted from EBCDIC" },
  UNUSED_SETTINGS: { severity: "info", title: "Settings for an absent file" },
  SETTINGS_FOLLOWED: { severity: "info", title: "Settings followed a renamed file" },
  DETECTED: { severity: "info", title: "Settings detected" },
  ARCHIVE_OPENED: { severity: "info", title: "Inner archive opened" },
  TYPED_BY_TEXT: { severity: "info", title: "Not what its extension says" },
  JOB_KEPT: { severity: "info", title: "Job kept whole" },
  ESCAPED_CARDS: { severity: "info", title: "Lines that may be escaped cards" },
  XMIT_MESSAGE: { severity: "info", title: "Message from the sender" },
  BANNER_LOOKALIKE: { severity: "info", title: "Line resembles a banner" },
} as const satisfies Record<string, { severity: Severity; title: string }>;

export type FindingCode = keyof typeof FINDINGS;

/** A finding before it is tied to a file of the delivery. */
export interface Remark {
  code: FindingCode;
  severity: Severity;
  message: string;
  /** The first line concerned: of the member where there is one, else of the file. */
  line?: number;
  /** How many lines are concerned. */
  count?: number;
  /** For lines that were cut: the length that keeps the longest whole. */
  width?: number;
}

export interface Finding extends Remark {
  /** The delivered file, such as the dump. */
  path: string;
  member?: string;
  /** The file that the member was written to. */
  memberPath?: string;
}

export function remark(code: FindingCode, message: string, details: Partial<Remark> = {}): Remark {
  return { code, severity: FINDINGS[code].severity, message, ...details };
}

/** Follows the reason why a file could not be read. Only what carries the file over says so. */
export const CARRIED_OVER = "The file was carried over unchanged.";

/** The findings that other settings for their file can mend. */
export const MENDABLE: FindingCode[] = [
  "UNRECOGNISED_DUMP",
  "NO_BANNER",
  "LINE_TRUNCATED",
  "ENCODING_ASSUMED",
  "UNDECODABLE_BYTES",
  "RECORDS_ASSUMED",
  "TEXT_IN_MARGIN",
  "CONTENT_MISMATCH",
  "FILTERED_BY_CONTENT",
  "OTHER_BANNER",
];

/** The findings that say that a file which may hold source was not read, or not to its end. */
export const UNREAD: FindingCode[] = [
  "NO_BANNER",
  "DAMAGED_DUMP",
  "UNREADABLE_DUMP",
  "UNREADABLE_ARCHIVE",
  "UNRECOGNISED_DUMP",
  "NESTED_ARCHIVE",
];

/** The findings that turning detection on can mend. */
export const WANT_DETECTION: FindingCode[] = ["UNRECOGNISED_DUMP", "UNTYPED_SOURCE", "NESTED_ARCHIVE"];
