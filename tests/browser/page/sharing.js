// Share links, the draft, files, and the lesson for teachers.

import assert from "node:assert/strict";
import { decode } from "../../../web/share/link.ts";
import { examples } from "../../support/core.js";
import {
  choose,
  contract,
  copied,
  downloaded,
  open,
  pageTest,
  press,
  sentence,
  settled,
  site,
  source,
  texts,
  visit,
  write,
} from "./site.js";

const view = async (page) => [await source(page), await contract(page), await sentence(page)];

pageTest("a share link holds the source, the options, the method and the step", async (page) => {
  await open(page, { source: `class A {\nint é() { return 1; } // 🎉\n${examples.cmp.source}\n}` });
  await page.getByLabel("Method").selectOption({ index: 1 });
  await choose(page, "Preset", "Paper");
  await press(page, "FAR");
  await press(page, "Step forward");
  const shown = await view(page);
  const link = await copied(page, "Share");
  assert.ok(link.startsWith(`${site.url}#v1=`));
  await write(page, "int other() { return 0; }");
  await visit(page, link);
  assert.deepEqual(await view(page), shown);
  assert.equal(await page.getByRole("radio", { name: "Paper" }).isChecked(), true);

  await write(page, "int other() { return 0; }");
  await page.goto(link);
  await page.locator(".jml", { hasText: "a < b" }).waitFor();
  assert.deepEqual(await view(page), shown, "a link also opens in a page that is already there");

  await visit(page, link.slice(0, -9));
  assert.match(await page.getByRole("alert").textContent(), /cut short or damaged/);
  assert.notEqual(await contract(page), "");
});

pageTest("the draft survives a reload, even one that began as a link", async (page) => {
  await open(page, examples.max);
  await write(page, "int mine() { return 41; }");
  await press(page, "Raw specification");
  const shown = await view(page);
  await page.reload();
  await settled(page);
  assert.deepEqual(await view(page), shown);
});

pageTest("stepping through someone's link leaves one's own draft alone", async (page) => {
  await open(page);
  await write(page, "int mine() { return 41; }");
  await open(page, examples.max);
  await press(page, "Step forward");
  await open(page);
  assert.equal(await source(page), "int mine() { return 41; }");
});

const FILE = "class Café {\r\n  int naïve() { return 1; } // €\r\n}\r\n";
const utf16 = Buffer.from(`\uFEFF${FILE}`, "utf16le");
const ENCODINGS = {
  "UTF-8 with a BOM": Buffer.from(`\uFEFF${FILE}`),
  "UTF-16LE": utf16,
  "UTF-16BE": Buffer.from(utf16).swap16(),
  "UTF-16 with no BOM": utf16.subarray(2),
  "Windows-1252": Buffer.from(FILE.replace("€", "\x80"), "latin1"),
};

async function openFile(page, name, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open")]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
}

pageTest("a file opens in any common encoding, and downloads with its own line ends", async (page) => {
  await open(page);
  for (const [encoding, buffer] of Object.entries(ENCODINGS)) {
    await write(page, "");
    await openFile(page, "Café.java", buffer);
    await page.locator(".jml", { hasText: "== 1;" }).waitFor();
    assert.equal(await source(page), FILE.replaceAll("\r", ""), encoding);
  }
  const saved = await downloaded(page, "Download");
  assert.equal(saved.name, "Café.java");
  assert.match(saved.text, /ensures \\result == 1;.*naïve.*€/s);
  assert.doesNotMatch(saved.text, /[^\r]\n/);
  await page.getByLabel("Java source").press("Enter");
  assert.match((await downloaded(page, "Download")).text, /^\r\nclass(?!.*[^\r]\n)/s);

  await openFile(page, "A.class", Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 61]));
  await page.getByRole("alert").getByText("A.class is not a text file").waitFor();
  await openFile(page, "Huge.java", Buffer.alloc(5_000_000, " "));
  await page.getByRole("alert").getByText("may have 2 MB").waitFor();
  assert.match(await source(page), /naïve/);
});

pageTest("a file dropped on the editor replaces the text", async (page) => {
  await open(page);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["int dropped() { return 8; }"], "D.java"));
    return transfer;
  });
  await page.getByLabel("Java source").dispatchEvent("drop", { dataTransfer });
  await page.locator(".jml", { hasText: "== 8;" }).waitFor();
  assert.equal(await source(page), "int dropped() { return 8; }");
});

/** What each link of docs/teaching.md must show, in order, for the text around it to be true. */
const LESSON = [
  [".passive", /c₁ = a₀/],
  [".raw .case", /requires true.*c₁ == a₀/],
  [".comparison del", /c₁/],
  [".weight text", /^1$/],
  [".vertex[data-name=P1] .row.shared title", /^requires !\(a < b\)$/],
  [".jml", /^(?!.*!\(a < b\)).*requires a == b/],
  [".pseudocode .caption", /round 3 of 3/],
  [".verdicts", /refuted.*Integer\.MIN_VALUE/],
  [".invariants", /\\forall.*inferred/],
  [".duties:first-child", /^Lift\.down\(\).*refuted.*Run with floor = 0/],
  [".counts", /^\d+ proved$/],
];

pageTest("each link of the lesson opens on what the lesson says", async (page) => {
  await page.goto(`${site.url}teaching.html`);
  const links = await page.locator("a[href*='#v1=']").evaluateAll((all) => all.map(({ href }) => href));
  assert.equal(links.length, LESSON.length);
  assert.equal(await page.locator("a[href*='.md']").count(), 0, "the site has no other page of the docs");
  for (const [index, link] of links.entries()) {
    await visit(page, link);
    const [selector, expected] = LESSON[index];
    assert.equal(
      await page.locator(".stage").getAttribute("data-stage"),
      (await decode(new URL(link).hash)).stage,
    );
    assert.match((await texts(page, selector)).join(" "), expected);
  }
});
