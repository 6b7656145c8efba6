import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { stockOf } from "@/lib/testing/stock";

/** What one exec names. An unresolved name starts with a question mark. */
const named = (text) =>
  [...new Set(stockOf({ "X.rexx": text }).references.map((each) => each.split(" ")[2]))].sort().join(" ");

describe("routines", () => {
  test.each([
    ["call a 1; x = b(c(2)) d (3)", "A B C"],
    ["call own; x = own(1) strip(y) outtrap('l.') isfcalls('ON')\nown: return", ""],
    ["call 'OWN'; x = 'B'(1)\nown: return", "B OWN"],
    ["if(a(1)) then call b; else say(2); do i = 1 to(c(3)) while(x); end; return(4)", "A B C"],
    ["parse value a(1) with x(y) z; parse var x p(q)", "A"],
    ["call on error name trap; signal on halt; call = 1", ""],
    ["/* call a /* nested */ call b */ say 'call c', \"d(1)\"", ""],
    ["call, /* why */\n a", "A"],
    ["x = 'p'!!a(1)", "A"],
    ["if x then r = 'A'; else r = 'OWN'; call (r)\nown: return", "A"],
    ["arg r; call (r)", "?R"],
    ["arg r; interpret 'call' r 1; interpret 'x = a('r')'; interpret 'y =' r", "?R A"],
    ["pull line; interpret line", "?LINE"],
    ["if x then\n exit\ncall a\nexit\n)ATTR DEFAULT(%+_)\n%Title TYPE(TEXT)\nown: call b", "A B"],
    ["if x then do; return; end; call a", "A"],
  ])("%j names %s", (text, names) => expect(named(text)).toBe(names));

  test("an exec satisfies a call, and so does a program", () => {
    const files = { "X.rexx": "call a; call b", "A.rexx": "return", "B.cbl": "       PROGRAM-ID. B." };
    expect(stockOf(files).completeness.verdict).toBe("complete");
  });

  test("the compiler's includes share their labels with the exec", () => {
    const exec = ["call theirs", "mine: return", "/*%INCLUDE LIB(PART) */"];
    expect(stockOf({ "X.rexx": exec, "PART.rexx": "theirs: call mine; call a" }).missing).toEqual(["program A"]);
    expect(named(exec)).toBe("?THEIRS PART");
  });
});

describe("commands", () => {
  test.each([
    ["address linkmvs 'A parm'; address attchpgm \"B\"", "A B"],
    ["address link\n'A'\naddress\n'B'", "A"],
    ["\"CALL '\"hlq\".LOAD(A)' 'PARM'\"; 'call *(b)'; \"EX 'MY.EXEC(C)'\"; '%d' x", "A B C D"],
    ["address ispexec 'SELECT PGM(A) PARM(CMD(Z))'; 'ISPEXEC SELECT CMD(%B' x')'", "A B"],
    ["address ispexec select 'CMD(A)'; 'ISPSTART CMD(LISTCAT)'; 'SELECT PANEL(Z)'", "A"],
    ["m = 'macro(a)'; 'EDIT DATAID('id')' opt m; 'ISREDIT DEFINE B MACRO CMD'", "A B"],
    ["queue 'RUN PROGRAM(A) PLAN(Z)'; 'DSN SYSTEM(DB)'", "A"],
    ["address dsnrexx 'CALL Z(Y)'; 'ALLOC F(Z)'; 'SOMETHING'", ""],
    ["lib = \"'MY.LOAD(A)'\"; call outtrap; 'CALL' lib", "A"],
    ["arg c; c = '%A'; c = c 'MORE'; address tso c", "A"],
    ["arg p; 'SELECT PGM('p')'; \"CALL 'LIB(PAY\"n\")'\"; 'SELECT PGM(&Z)'", "?&Z ?N ?P"],
    ["p = 'A'; 'VGET (P)'; 'SELECT PGM('p')'", "?P A"],
    ["p = ''; 'DISPLAY PANEL(Z)'; 'SELECT PGM('p')'", "?P"],
    ["parse source . . me .; 'SELECT CMD(%'me')'; '%'sysvar('SYSICMD')", ""],
  ])("%j names %s", (text, names) => expect(named(text)).toBe(names));

  test("a bare command counts if the delivery has it, and a variable is named as the way to it", () => {
    const { references } = stockOf({ "X.rexx": ["c = 'a 1'", "c", "'b 2'"], "A.rexx": "return" });
    expect(references).toEqual(["X.rexx:2 program A < C"]);
  });

  test("a CLIST satisfies a command, and a panel of its name does not", () => {
    const files = { "X.rexx": "'%A'; '%B'", "A.txt": "PROC 0", "B.txt": ")BODY" };
    expect(stockOf(files).missing).toEqual(["program B"]);
  });
});

test.each([
  ["at the end", (line, at) => `${line.padEnd(72)}0000${1000 + at}`],
  ["in front", (line, at) => `0000${1000 + at}${line}`],
])("sequence numbers %s do not break a continuation", (_, written) => {
  expect(named(["/* REXX */", "call,", "a"].map(written))).toBe("A");
});

test.each(["'", "/*", "(", "if then ", "x=x x;x;"])("endless %s does not hide what came before", (piece) => {
  expect(scanMember(`call a; ${piece.repeat(10_001)}`, "rexx").references).toMatchObject([{ name: "A" }]);
});

test("a comment or a literal that never ends leaves the exec not scanned whole", () => {
  expect(["/* /* */", "say 'a", "say 'a'"].map((text) => scanMember(text, "rexx").whole)).toEqual([false, false, true]);
});

test("whatever clauses come before a routine, its calls are found", () => {
  const words =
    `a b a. 1 ( ) , ; ; : = || call interpret address link tso value parse source with if then else do end exit
    queue '%' 'CALL' 'SELECT' 'PGM(' ')' 'EDIT' 'ISPEXEC' ''`.split(/\s+/);
  const pieces = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom("", " ", " ", "\n")), {
    maxLength: 40,
    size: "max",
  });
  fc.assert(
    fc.property(pieces, (some) => {
      const { references } = scanMember(`${some.flat().join("")};\nown: call last`, "rexx");
      expect(references.at(-1)).toMatchObject({ name: "LAST", variable: false });
    }),
    { seed: 7, numRuns: 1000 },
  );
});
