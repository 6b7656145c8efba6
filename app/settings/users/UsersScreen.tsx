"use client";

import Key from "@mui/icons-material/KeyOutlined";
import Button from "@mui/material/Button";
import { type ReactNode, useState } from "react";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { RowActions } from "@/components/forms/RowActions";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Breakable } from "@/components/shell/Breakable";
import { EmptyState } from "@/components/shell/EmptyState";
import { IconAction } from "@/components/shell/IconAction";
import type { User } from "@/lib/console/access/users";
import type { Page } from "@/lib/console/lists";
import { SettingsPage } from "../SettingsPage";
import { deleteUserAction } from "./actions";
import { AddUserDialog, EditUserDialog, ResetPasswordDialog, ROLE_LABELS } from "./UserDialogs";

type Open = { dialog: "add" | "first" } | { dialog: "edit" | "reset" | "delete"; user: User };

export function UsersScreen({ users, sso }: { users: Page<User>; sso: boolean }): ReactNode {
  const [open, setOpen] = useState<Open>();
  const close = (): void => setOpen(undefined);
  const none = users.total === 0;
  const columns: Column<User>[] = [
    { id: "name", header: "Name", sortable: true, cell: ({ name }) => name },
    { id: "email", header: "Email", sortable: true, cell: ({ email }) => <Breakable text={email} /> },
    {
      id: "role",
      header: "Role",
      sortable: true,
      cell: ({ role, disabled }) => ROLE_LABELS[role] + (disabled ? " (disabled)" : ""),
    },
    {
      id: "actions",
      header: "Actions",
      align: "right",
      cell: (user) => (
        <>
          <IconAction label={`Reset the password of ${user.email}`} onClick={() => setOpen({ dialog: "reset", user })}>
            <Key fontSize="small" />
          </IconAction>
          <RowActions
            name={user.email}
            onEdit={() => setOpen({ dialog: "edit", user })}
            onDelete={() => setOpen({ dialog: "delete", user })}
          />
        </>
      ),
    },
  ];
  const add = (
    <Button variant="contained" onClick={() => setOpen({ dialog: none ? "first" : "add" })}>
      {none ? "Create an administrator" : "+ ADD"}
    </Button>
  );
  return (
    <SettingsPage
      title="Users"
      note="Who can sign in, and what they may do. Nobody can sign up on their own."
      actions={!none && add}
    >
      {none ? (
        <EmptyState
          title="Sign-in is off"
          text="Whoever uses this machine can use the console. With the first administrator, sign-in turns on for good, and the console can be shared."
        >
          {add}
        </EmptyState>
      ) : (
        <StackingTable label="Users" columns={columns} data={users} rowKey={({ email }) => email} empty="" />
      )}
      {(open?.dialog === "add" || open?.dialog === "first") && (
        <AddUserDialog first={open.dialog === "first"} sso={sso} onClose={close} />
      )}
      {open?.dialog === "edit" && <EditUserDialog user={open.user} onClose={close} />}
      {open?.dialog === "reset" && <ResetPasswordDialog user={open.user} onClose={close} />}
      {open?.dialog === "delete" && (
        <ConfirmDialog
          title={`Delete the user ${open.user.email}?`}
          text="Their sessions and API keys end. What they did stays in the audit."
          action={() => deleteUserAction({ email: open.user.email })}
          done="The user was deleted."
          onClose={close}
        />
      )}
    </SettingsPage>
  );
}
