// pdfLaTeX and Ipe compile what `draw` writes, and the picture that comes out is the SVG's.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { command, KITE, root, scratch } from "../node/support.mjs";

const folder = scratch();
const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8", timeout: 120_000 });

function draw(file, extension, flags) {
  const { status, stderr } = command(["draw", file, "--out", `figure.${extension}`, ...flags], { cwd: folder });
  assert.equal(status, 0, stderr);
}

/** Each writes figure.pdf, whose page is just the picture. */
const COMPILERS = {
  tikz() {
    const page =
      "\\setbox0\\hbox{\\input{figure.tikz}\\unskip}\\pdfpagewidth\\wd0\\pdfpageheight\\ht0\\hoffset-1in\\voffset-1in\\shipout\\box0";
    writeFileSync(
      join(folder, "figure.tex"),
      `\\documentclass{article}\\usepackage{tikz,amsmath,amssymb}\\begin{document}${page}\\end{document}`,
    );
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure.tex");
  },
  ipe: () => run("ipetoipe", "-pdf", "figure.ipe", "figure.pdf"),
};

const ZOOM = 3;
const MOST_DIFFERENCE = 20;

/** The mean difference of two pictures' colours, out of 255, on a dot. The second is read `shift` to the right. */
function differenceAround(first, second, x, y, shift) {
  const offsets = Array.from({ length: 8 * ZOOM + 1 }, (_, i) => i - 4 * ZOOM);
  const green = ({ data, width }, dx, dy) =>
    data[4 * ((Math.round(y * ZOOM) + dy) * width + Math.round(x * ZOOM) + dx) + 1];
  const gaps = offsets.flatMap((dx) =>
    offsets.map((dy) => green(first, dx, dy) - green(second, dx + shift * ZOOM, dy)),
  );
  return gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / gaps.length;
}

for (const [extension, compile] of Object.entries(COMPILERS)) {
  test(`the ${extension} of each of our figures compiles, and has its dots where the SVG does`, () => {
    for (const name of readdirSync(join(root, "content/figures"))) {
      for (const kind of ["svg", extension]) draw(join(root, "content/figures", name), kind, []);
      compile();
      run("pdftoppm", "-png", "-singlefile", "-scale-to", String(480 * ZOOM), "figure.pdf", "figure");
      run("rsvg-convert", "--zoom", String(ZOOM), "--background-color", "white", "--output", "svg.png", "figure.svg");
      const [compiled, drawn] = ["figure.png", "svg.png"].map((file) =>
        PNG.sync.read(readFileSync(join(folder, file))),
      );
      const points = /<g class="points">(.*?)<\/g>/s.exec(readFileSync(join(folder, "figure.svg"), "utf8"))[1];
      const dots = [...points.matchAll(/cx="([\d.]+)" cy="([\d.]+)"/g)];
      assert.ok(dots.length >= 4);
      const worst = (shift) => Math.max(...dots.map(([, x, y]) => differenceAround(drawn, compiled, x, y, shift)));
      assert.ok(worst(0) < MOST_DIFFERENCE, `${name}: ${worst(0)}`);
      assert.ok(worst(3) > MOST_DIFFERENCE, `${name}: dots that are three pixels off would pass`);
    }
  });

  test(`in ${extension}, plain labels print as they are, and every aid compiles`, () => {
    const labels = ["a--b", "c---d", "e,,f", "$x$", "50% #1"];
    writeFileSync(
      join(folder, "scene.json"),
      JSON.stringify({ ...KITE, labels, colors: ["red", "blue", "red", "blue", "red"] }),
    );
    const sets = ["show=points labels pair disk code table band circles lift", "steps=method", "method=voronoi"];
    draw(
      "scene.json",
      extension,
      sets.flatMap((setting) => ["--set", setting]),
    );
    compile();
    const text = run("pdftotext", "-raw", "figure.pdf", "-");
    for (const label of labels) assert.ok(text.includes(label), `${label} in ${text}`);
  });
}
