"use client";

import ArrowDownward from "@mui/icons-material/ArrowDownward";
import ArrowUpward from "@mui/icons-material/ArrowUpward";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import IconButton from "@mui/material/IconButton";
import Typography from "@mui/material/Typography";
import { type ReactNode, useState } from "react";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { Only } from "@/components/shell/access";
import { Breakable } from "@/components/shell/Breakable";
import { searchOrderSchema } from "@/lib/console/schemas";
import { setSearchOrderAction } from "./actions";

interface Props {
  versionId: number;
  /** Those that share a name, in today's order. */
  libraries: string[];
}

function SearchOrderDialog({ onClose, ...initial }: Props & { onClose(): void }): ReactNode {
  const form = useForm({ schema: searchOrderSchema, initial, action: setSearchOrderAction, onDone: onClose });
  const { libraries } = form.values;
  // Round the ends, so that no button is disabled under the focus.
  const move = (library: string, to: number): void =>
    form.set({
      libraries: libraries
        .filter((each) => each !== library)
        .toSpliced((to + libraries.length) % libraries.length, 0, library),
    });
  return (
    <FormDialog title="Search order" form={form} onClose={onClose}>
      <Typography variant="body2" color="textSecondary">
        Where several libraries hold a name, the first is taken, as in a compiler's SYSLIB. It holds for this version
        and later ones.
      </Typography>
      <Box component="ol" aria-label="Libraries" sx={{ m: 0, pl: 4 }}>
        {libraries.map((library, at) => (
          <li key={library}>
            <Box sx={{ display: "flex", alignItems: "center", py: 0.25 }}>
              <Box sx={{ flex: 1 }}>
                <Breakable text={library} />
              </Box>
              <IconButton size="small" aria-label={`Earlier: ${library}`} onClick={() => move(library, at - 1)}>
                <ArrowUpward fontSize="small" />
              </IconButton>
              <IconButton size="small" aria-label={`Later: ${library}`} onClick={() => move(library, at + 1)}>
                <ArrowDownward fontSize="small" />
              </IconButton>
            </Box>
          </li>
        ))}
      </Box>
    </FormDialog>
  );
}

export function SearchOrderButton(props: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Only for="deliverer">
      <Button onClick={() => setOpen(true)}>Search order</Button>
      {open && <SearchOrderDialog {...props} onClose={() => setOpen(false)} />}
    </Only>
  );
}
