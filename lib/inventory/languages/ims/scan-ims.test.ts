import { expect, test } from "vitest";
import { stockOf } from "@/lib/testing/stock";

test("a DBD needs the databases that it is related to, and its routines", () => {
  const { missing } = stockOf({
    "ORDERS.dbd": [
      " DBD NAME=ORDERS,ACCESS=HDAM,RMNAME=(SPREAD,1,9)",
      " SEGM NAME=ROOT,PARENT=0,COMPRTN=(SQUEEZE,DATA)",
      " LCHILD NAME=(KEY,ORDERIX),POINTER=INDX",
      " LCHILD NAME=(ITEM,ORDERS)",
      " XDFLD NAME=BYDAY,SRCH=DAY,EXTRTN=SPARSE",
      " SEGM NAME=ITEM,PARENT=((ROOT,SNGL),(PART,PHYSICAL,PARTS))",
      " SEGM NAME=VIEW,SOURCE=((A,DATA,STOCK),(B,KEY,BINS))",
      " FIELD NAME=DAY,BYTES=8",
      " DBDGEN",
    ],
  });
  expect(missing.join()).toBe("dbd BINS,dbd ORDERIX,dbd PARTS,dbd STOCK,program SPARSE,program SPREAD,program SQUEEZE");
});

test("a PSB needs its databases and indexes, and is not the program of its name", () => {
  const { missing } = stockOf({
    "BILL.asm": [" PCB TYPE=DB,NAME=ORDERS,PROCSEQ=ORDERIX", " PCB TYPE=TP,NAME=TRAN", " PSBGEN PSBNAME=BILL", " END"],
    "GEN.tra": " APPLCTN PSB=BILL",
  });
  expect(missing).toEqual(["dbd ORDERIX", "dbd ORDERS", "program BILL"]);
});

test("the system definition needs databases, PSBs and message programs", () => {
  const { missing } = stockOf({
    "GEN.tra": [
      " DATABASE DBD=(A,B)",
      " APPLCTN PSB=NIGHT,PGMTYPE=BATCH",
      " APPLCTN GPSB=ECHO",
      " TRANSACT CODE=ECHO1",
      " APPLCTN PSB=FAR,SYSID=(2,1)",
      " TERMINAL NAME=T1",
    ],
  });
  expect(missing).toEqual(["dbd A", "dbd B", "program ECHO", "psb NIGHT"]);
});

test("mapsets, DBDs, PSBs and formats copy members", () => {
  const { missing, completeness } = stockOf({
    "M.bms": ["M DFHMSD TYPE=MAP", " COPY HEADING"],
    "D.dbd": [" DBD NAME=D", " COPY SEGMENTS"],
    "P.psb": [" COPY SHARED", " COPY PCBS", " PSBGEN PSBNAME=P"],
    "SHARED.psb": " PCB TYPE=DB,DBDNAME=D",
    "F.mfs": ["F FMT", " COPY DEVICES"],
  });
  expect(missing).toEqual(["copybook DEVICES", "copybook HEADING", "copybook PCBS", "copybook SEGMENTS"]);
  expect(completeness.supplied).toEqual([]);
});
