import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { differenceCiede2000, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { geoStereographic } from "d3-geo";
import { internals, root } from "./support.mjs";

const { wordsIn, BUILT_IN, course, COLORS, project, unproject } = await internals(
  "base/words",
  "figure/palette",
  "base/projection",
);
const [english, spanish, lessons] = ["en", "es", "course-es"].map((name) =>
  JSON.parse(readFileSync(join(root, `content/languages/${name}.json`))),
);
const tagsOf = (code) => code.split("\n").map((line) => line.match(/#[a-z]+/g));
const blanksOf = (phrase) => [...new Set((phrase.other ?? phrase).match(/\{\w+\}/g))].sort();

test("Spanish has every phrase with the same blanks, and every exercise", async () => {
  assert.deepEqual(Object.keys(spanish), Object.keys(english));
  const words = await wordsIn("es");
  for (const [key, phrase] of Object.entries(english)) {
    if (!key.startsWith("refusal.")) assert.deepEqual(blanksOf(spanish[key]), blanksOf(phrase), key);
    if (key.startsWith("code.")) assert.deepEqual(tagsOf(spanish[key]), tagsOf(phrase), key);
    if (key.startsWith("panel.")) assert.equal(words.say(key), spanish[key], "the panels' font lacks a letter");
  }
  assert.equal(lessons.lessons.length, course.length);
  for (const { id, prompt, hints, text } of BUILT_IN.values()) {
    const other = lessons.exercises[id];
    assert.deepEqual(
      [blanksOf(other.prompt), other.hints.length, other.text.length],
      [blanksOf(prompt), hints.length, text.length],
      id,
    );
  }
});

test("the catalogue has every phrase that the sources name", () => {
  const kinds = [...new Set(Object.keys(english).map((key) => key.split(".")[0]))].join("|");
  const named = ["src", "web"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /\.(?:cpp|ts|html)$/.test(name))
      .flatMap((name) => [
        ...readFileSync(join(root, folder, name), "utf8").matchAll(new RegExp(`"((?:${kinds})\\.[a-z.-]*[a-z])"`, "g")),
      ])
      .map((match) => match[1]),
  );
  assert.ok(named.length > 100);
  assert.deepEqual(
    named.filter((key) => !(key in english) && !/\.(?:html|css|json|colors)$/.test(key)),
    [],
  );
});

test("plurals and numbers follow the language, and gaps fall back to English", async () => {
  assert.equal((await wordsIn("es-ES")).say("scene.points", { count: 12345 }), "12.345 puntos.");
  const own = {
    "scene.points": { one: "{count} punkt", few: "{count} punkty", other: "{count} punktów" },
    "panel.move": "Przesuń",
    "panel.fit": "全体",
  };
  const polish = await wordsIn("pl", own);
  assert.deepEqual(
    [1, 22, 25].map((count) => polish.say("scene.points", { count })),
    ["1 punkt", "22 punkty", "25 punktów"],
  );
  assert.equal(polish.say("hand.selected", { count: 1 }), "1 point selected.");
  assert.equal(polish.say("panel.move"), "Przesuń");
  assert.equal(polish.say("panel.fit"), "Fit");
  assert.equal((await wordsIn("es_!")).say("scene.pick"), "Toma dos puntos.");
});

test("the bisector's three colours stay apart for each kind of colour blindness", () => {
  for (const scheme of [0, 1]) {
    for (const filter of [filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit]) {
      const [least, middle, most] = ["highlight", "disk", "pair"].map((name) => filter(1)(COLORS[name][scheme]));
      for (const [a, b] of [
        [least, middle],
        [middle, most],
        [least, most],
      ])
        assert.ok(differenceCiede2000()(a, b) > 10, `${filter.name} ${scheme}: ${differenceCiede2000()(a, b)}`);
    }
  }
});

test("positions come back in degrees as d3-geo has them", () => {
  for (const center of [
    [-96, 41],
    [179, -17],
    [0, 89],
  ]) {
    const peer = geoStereographic()
      .rotate([-center[0], -center[1]])
      .scale(2 * 6371.0088)
      .translate([0, 0])
      .reflectY(true);
    for (const place of [
      [-150, 61],
      [-179.5, -16],
      [20, 5],
    ]) {
      const flat = [...project(Float64Array.from(place), center)];
      for (const back of [unproject(flat, center), peer.invert(flat)])
        assert.ok(Math.hypot(back[0] - place[0], back[1] - place[1]) < 1e-9);
    }
  }
});
