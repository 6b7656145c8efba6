import type { JclStatement, JclText } from "./jcl-statements";
import { jclStatements } from "./jcl-statements";

export interface Procedure {
  /** The PROC statement, which a catalogued procedure need not have. */
  heading: JclStatement | undefined;
  body: JclStatement[];
}

/** A member's statements, with those between PROC and PEND set apart. */
export interface JclMember extends JclText {
  /** Each PROC statement stands here for its procedure. */
  statements: JclStatement[];
  procedures: Map<JclStatement, Procedure>;
  hasJob: boolean;
  /** Outside procedures. */
  hasSteps: boolean;
}

export function jclMember(text: string, firstLine = 1): JclMember {
  const { statements, partial, isJcl } = jclStatements(text, firstLine);
  const member: JclMember = { statements: [], procedures: new Map(), hasJob: false, hasSteps: false, partial, isJcl };
  let open: Procedure | undefined;
  for (const statement of statements) {
    const { operation } = statement;
    if (operation === "JOB" || operation === "PEND" || operation === "PROC") open = undefined;
    if (operation !== "PEND") (open?.body ?? member.statements).push(statement);
    if (operation === "JOB") member.hasJob = true;
    else if (operation === "EXEC" && !open) member.hasSteps = true;
    else if (operation === "PROC") {
      open = { heading: statement, body: [] };
      member.procedures.set(statement, open);
    }
  }
  return member;
}

/** What runs when the member is called as a procedure. */
export function asProcedure({ statements, procedures, hasSteps }: JclMember): Procedure {
  return (hasSteps ? undefined : procedures.values().next().value) ?? { heading: undefined, body: statements };
}
