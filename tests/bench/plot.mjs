// The plot of docs/benchmarks.md: a row for each kind of work, and a dot for each input.
const [WIDTH, LEFT, RIGHT, TOP, PITCH] = [760, 150, 670, 18, 52];
const [LEAST, MOST] = [1, 2000];
const STOPPED = RIGHT + 45;

const place = (sorts) =>
  sorts < Infinity
    ? LEFT + ((RIGHT - LEFT) * Math.log(Math.min(Math.max(sorts, LEAST), MOST))) / Math.log(MOST)
    : STOPPED;
const text = (x, y, words, anchor = "middle", more = "") =>
  `<text x="${x.toFixed(0)}" y="${y}" text-anchor="${anchor}"${more}>${words}</text>`;

function rowOf({ name, target, sorts }, row) {
  const y = TOP + PITCH * (row + 0.5);
  // Spreading the dots up and down keeps equal ones apart.
  const dots = Object.entries(sorts)
    .sort(([, a], [, b]) => a - b)
    .map(([input, value], i) => {
      const [cx, cy] = [place(value).toFixed(1), y + 5 * (((2 * i) % 7) - 3)];
      const fill = value <= target ? "#0b7f83" : "#c2372f";
      return `<circle cx="${cx}" cy="${cy}" r="3.5" fill="${fill}" fill-opacity=".8"><title>${input}</title></circle>`;
    });
  const mark = `<path d="M${place(target).toFixed(1)} ${y - 21}v42" stroke="#222" stroke-width="2"/>`;
  return [`<path d="M0 ${y + PITCH / 2}H${WIDTH}" stroke="#eee"/>`, text(8, y + 4, name, "start"), mark, ...dots];
}

/** Each row is a name, a target and the sorts that each input took. */
export function plotOf(rows) {
  const bottom = TOP + PITCH * rows.length;
  const ticks = [1, 3, 10, 30, 100, 300, 1000].flatMap((sorts) => [
    `<path d="M${place(sorts).toFixed(1)} ${TOP}V${bottom}" stroke="#e4e4e4"/>`,
    text(place(sorts), bottom + 18, sorts.toLocaleString("en-US")),
  ]);
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 46}" font-family="sans-serif" font-size="13" fill="#222" style="background:#fff">`,
    "<title>The time that 100,000 points take, in sorts</title>",
    ...ticks,
    text(STOPPED, bottom + 18, "stopped"),
    text(
      (LEFT + RIGHT) / 2,
      bottom + 38,
      "Time, in sorts. A dot is an input, and a bar is the target.",
      "middle",
      ' fill="#666"',
    ),
    ...rows.flatMap(rowOf),
    "</svg>",
  ].join("")}\n`;
}
