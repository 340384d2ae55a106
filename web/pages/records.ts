import "../element/element.js";
import "./frame.js";
import records from "records:all";
import certified from "records:certificate";
import { make } from "../base/dom.js";
import { flatten, pairsOf } from "../base/flat.js";
import { NOUNS } from "../base/names.js";
import type { DiskDepthElement } from "../element/element.js";
import { download } from "../files/download.js";
import { saveFile } from "../files/save.js";
import { run } from "../solver/pool.js";
import { acceptFiles, attempt, byId, fragmentField, onClick } from "./dom.js";
import { blowUp } from "./records-blowup.js";
import { plot, type ShallowRecord } from "./records-plot.js";
import { worthPlot } from "./records-worth.js";

const figure = byId<DiskDepthElement>("record");
const [sizes, measures] = [byId<HTMLSelectElement>("size"), byId<HTMLSelectElement>("measure")];
const ofMeasure = () => (records as ShallowRecord[]).filter(({ measure }) => measure === measures.value);
const recordFor = (n: number) => ofMeasure().find((record) => record.n === n);
const ofDepth = (records as ShallowRecord[]).filter(({ measure }) => measure === "depth");
const bases = byId<HTMLSelectElement>("base");
let checking = new AbortController();

function drawPlot(): void {
  const choose = (n: number) => {
    sizes.value = String(n);
    show();
  };
  byId("plot").replaceChildren(plot(ofMeasure(), Number(sizes.value), byId("plot").clientWidth, choose));
  const chooseBase = (n: number) => {
    bases.value = String(n);
    attempt(showBlowup);
  };
  byId("worth").replaceChildren(
    worthPlot(ofDepth, certified, Number(bases.value), byId("worth").clientWidth, chooseBase),
  );
}

async function showBlowup(): Promise<void> {
  drawPlot();
  const record = ofDepth.find(({ n }) => n === Number(bases.value));
  await blowUp(record ?? download("certificate.json").then((file) => JSON.parse(new TextDecoder().decode(file))));
}

/** Everything that the page says of the figure follows from the figure, so a drag or an undo cannot outdate it. */
function describe(): void {
  const { scene, result, view } = figure;
  if (!scene) return;
  measures.value = view.measure ?? "depth";
  const record = recordFor(scene.points.length);
  if (!record) return;
  const { n, measure, value, floor, points } = record;
  const open = ofMeasure().filter((other) => other.value > other.floor);
  sizes.value = String(n);
  drawPlot();
  byId("tally").textContent =
    `For ${NOUNS[measure]}, ${ofMeasure().length - open.length} of the ${ofMeasure().length} cases are settled. ` +
    `Still open: n = ${open.map((other) => other.n).join(", ")}.`;
  byId("beaten").hidden = true;
  byId("verdict").textContent =
    `${scene.points}` !== `${points}`
      ? `Your set of ${n} points has a pair that reaches ${result?.value ?? "…"}. The record is ${value}, and the floor is ${floor}.`
      : value === floor
        ? `Settled: some pair of any ${n} points reaches ${floor}, and in this set none exceeds it.`
        : `Open: some pair always reaches ${floor}, and this set gets down to ${value}. That is an upper bound, so you may beat it.`;
}

function load(points: ShallowRecord["points"]): void {
  checking.abort();
  checking = new AbortController();
  figure.view = { measure: measures.value as ShallowRecord["measure"] };
  figure.scene = { points };
  describe();
}

function show(): void {
  history.replaceState(null, "", `#n=${sizes.value}&measure=${measures.value}`);
  load((recordFor(Number(sizes.value)) ?? ofMeasure()[0]).points);
}

function followAddress(): void {
  measures.value = fragmentField("measure") === "balanced" ? "balanced" : "depth";
  load((recordFor(Number(fragmentField("n"))) ?? (recordFor(25) as ShallowRecord)).points);
}

/** A set can look shallower by having three points on a line, so it counts only once it has been put on an integer grid in
 * general position. */
async function judge(): Promise<void> {
  checking.abort();
  const check = new AbortController();
  checking = check;
  const { scene, result } = figure;
  const record = recordFor(scene?.points.length ?? 0);
  byId("beaten").hidden = true;
  if (
    !scene ||
    scene.polygon ||
    !result?.optimal ||
    !record ||
    result.value >= record.value ||
    figure.view.measure !== record.measure
  )
    return;
  const { n, measure, floor } = record;
  byId("verdict").textContent = "That looks shallower than the record. Checking that it is in general position…";
  setTimeout(() => check.abort(), 20_000);
  const job = { scene: flatten({ points: scene.points }), size: n, measure, target: result.value };
  const found = await run("shallow", job, { signal: check.signal }).catch(() => undefined);
  if (checking !== check) return;
  byId("verdict").textContent = found
    ? `You beat the record for n = ${n}: your set has ${found.value}, and the record is ${record.value}.`
    : "It is shallower only because points coincide or share a line. A record must be in general position.";
  if (!found) return;
  const text = JSON.stringify({ n, measure, value: found.value, floor, points: pairsOf(found.points) });
  byId("beaten").hidden = false;
  byId("send").onclick = () => saveFile(text, `record-${measure}-${n}.json`);
}

sizes.append(...ofMeasure().map(({ n }) => make("option", {}, String(n))));
for (const select of [sizes, measures]) select.addEventListener("change", show);
figure.addEventListener("result", () => {
  describe();
  attempt(judge);
});
addEventListener("hashchange", () => fragmentField("n") && followAddress());
acceptFiles(byId("set-file"), async ([file]) => {
  const { readScene } = await import("../files/read/scene.js");
  const { points } = (await readScene(new Uint8Array(await file.arrayBuffer()), { name: file.name })).scene;
  if (!recordFor(points.length / 2))
    throw new Error(`The records are for 4 to 60 points, and this has ${points.length / 2}.`);
  load(pairsOf(points));
});
onClick("open-set", () => byId("set-file").click());
bases.append(...[...ofDepth, certified].map(({ n }) => make("option", {}, String(n))));
bases.value = "60";
for (const select of [bases, byId("cluster")]) select.addEventListener("change", () => attempt(showBlowup));
addEventListener("resize", drawPlot);
followAddress();
attempt(showBlowup);
