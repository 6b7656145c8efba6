import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { expect, test } from "vitest";
import { scanMember } from "@/lib/inventory/references/scan-member";
import { FileIndex } from "@/lib/inventory/references/shelf";
import { program } from "@/lib/testing/fixtures";
import { MemberScanner } from "./member-scanner";
import { HoldingOutput } from "./outputs/holding-output";
import { packed, revived } from "./scan-results";
import { helpToScan, shareWork } from "./scan-threads";

test("a helper hands back what the first thread would have found, with the members that were taken in", () => {
  const output = new HoldingOutput();
  const files = [
    ["MAIN", "cobol-program", program("MAIN", "COPY BOOK.", "PROCEDURE DIVISION.", "CALL WS-NEXT")],
    ["NOTES", undefined, "prose"],
    ["BOOK", "cobol-copybook", "       01 WS-NEXT PIC X(8) VALUE 'FROMBOOK'.\n"],
  ].map(([name, content, text]) => {
    const file = output.create(name, content);
    file.write(Buffer.from(text));
    return { ...file.close(), name, content, aliases: [], dumped: false, misplaced: false };
  });
  const { port1, port2: port } = new MessageChannel();
  const index = new FileIndex(files);
  helpToScan({ ...shareWork(index, output.held), port });
  const [main, notes] = revived(receiveMessageOnPort(port1).message[1], files);

  const { references, defines, roles, runs, whole } = new MemberScanner(index, (file) => output.read(file)).scan(
    files[0],
  ).scan;
  expect(references.map(({ name }) => name)).toEqual(["BOOK", "FROMBOOK"]);
  expect(main.scan).toEqual({
    references,
    defines,
    roles,
    runs,
    whole,
    links: [],
    mapUses: [],
    programId: "MAIN",
    taken: [files[2]],
  });
  expect(notes).toBeUndefined();
});

test("maps, their uses and a module's open kind pass from one thread to another", () => {
  const commands = ["LOAD PROGRAM('SET')", "SEND MAP('MENU') MAPSET('SET')"];
  const user = scanMember(program("P", ...commands.map((each) => `EXEC CICS ${each} END-EXEC`)), "cobol-program");
  const mapset = scanMember("SET DFHMSD TYPE=MAP\nLIST DFHMDI SIZE=(24,80)\n END\n", "cics-bms");
  const batch = [
    { content: "cobol-program", scan: user },
    { content: "cics-bms", scan: mapset },
  ];
  expect(revived(packed(batch, new Map()), []).map(({ scan }) => scan)).toMatchObject([
    { references: [{ orMapset: true }, { kind: "mapset" }], mapUses: [{ mapset: "SET", maps: ["MENU"] }] },
    { maps: ["LIST"] },
  ]);
});
