import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import type { Preview } from "@/lib/dump/detection/preview";
import { nameMember } from "@/lib/extraction/pipeline/names/member-naming";
import type { MemberSettings } from "@/lib/inventory/library-content";
import { counted } from "@/lib/words";
import { Message, Mono } from "../shell/Mono";

const SHOWN = 100;

interface Props {
  preview: Preview;
  settings: MemberSettings;
  /** The sample is the whole dump. */
  whole: boolean;
}

const named = ({ preview, settings }: Omit<Props, "whole">) =>
  preview.members
    .slice(0, SHOWN)
    .map((member, key) => ({ member, key, ...nameMember(member, settings, member.bytes) }));

export function PreviewMembers({ whole, ...props }: Props): ReactNode {
  const { length } = props.preview.members;
  return (
    <Card
      role="group"
      aria-label="Members of the sample"
      tabIndex={0}
      sx={{ maxHeight: 300, overflow: "auto", p: 1.5 }}
    >
      <Typography variant="h3" aria-live="polite">
        {length === 0 ? "No member" : counted(length, "member")}
        {!whole && " so far"}
      </Typography>
      {length === 0 && !props.preview.damaged && (
        <Typography variant="body2">No line starts with the banner prefix. Try “Detect settings”.</Typography>
      )}
      <Box component="ul" sx={{ m: 0, mt: 0.5, p: 0, listStyle: "none", fontSize: 13 }}>
        {named(props).map(({ member, name, fileName, key }) => (
          <Box component="li" key={key} sx={{ display: "flex", justifyContent: "space-between", gap: 1 }}>
            <Mono wrap>{fileName ?? name}</Mono>
            <Box sx={{ color: "text.secondary", whiteSpace: "nowrap" }}>
              {fileName === undefined ? "left out" : member.binary ? "binary" : counted(member.lines, "line")}
            </Box>
          </Box>
        ))}
      </Box>
    </Card>
  );
}

/** The first warning or error of each kind that the sample would give. */
export function PreviewWarnings(props: Omit<Props, "whole">): ReactNode {
  if (props.preview.banners === 0 && !props.preview.damaged) return null;
  const onMembers = named(props).flatMap(({ member, name, remarks }) =>
    [...remarks, ...member.remarks].map((each) => ({ ...each, message: `${name}: ${each.message}` })),
  );
  const grave = [...props.preview.remarks, ...onMembers].filter(({ severity }) => severity !== "info");
  return grave
    .filter(({ code }, index) => grave.findIndex((other) => other.code === code) === index)
    .map(({ code, severity, message }) => (
      <Alert key={code} severity={severity} role="note" sx={{ py: 0 }}>
        <Message text={message} />
      </Alert>
    ));
}
