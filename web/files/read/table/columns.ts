// Which columns of a table hold what. Evidence of geometry decides, and where there is none, or two, the user does.
import { DiskDepthError, quote } from "../../../base/error.js";
import { agreeInDistance } from "../../../base/projection.js";
import type { Point } from "../../../base/types.js";
import type { Preview, ReadOptions } from "../dataset.js";
import {
  affixedAxes,
  axesIn,
  COLOR_NAMES,
  INDEX,
  LABELS,
  matching,
  type NamedAxes,
  namedAxes,
  plain,
  saysDegrees,
} from "../headers.js";
import { type Axes, columnFields, coupleAxes, type Field } from "./fields.js";
import type { Sample } from "./sample.js";

export interface Columns extends Axes {
  color?: number;
  label?: number;
}

function columnFor(sample: Sample, wanted: string | number, role: string): number {
  const column = sample.find(wanted);
  if (column !== undefined) return column;
  const names = sample.columns.slice(0, 30).map((other) => sample.nameOf(other));
  throw new DiskDepthError(
    "bad-option",
    `There is no column ${quote(wanted)} for ${role}. The columns are ${names.join(", ")}.`,
  );
}

function isColor(sample: Sample, column: number): boolean {
  const values = new Set(sample.cells(column).map((cell) => cell.trim().toLowerCase()));
  if (values.size > 0 && [...values].every((value) => value === "red" || value === "blue")) return true;
  const name = plain(sample.header[column] ?? "");
  return values.size === 2 ? COLOR_NAMES.test(name) : values.size > 2 && /^colou?r$/.test(name);
}

function unclear(candidates: Field[], readings: Axes[]): DiskDepthError {
  const names = [...new Set(candidates.map(({ name }) => name))];
  const either = readings
    .slice(0, 4)
    .map(({ x, y }) => `x = ${x.name} and y = ${y.name}`)
    .join(", or ");
  const choices =
    readings.length > 1 ? `They could be ${either}` : `The candidates are ${names.slice(0, 30).join(", ")}`;
  return new DiskDepthError(
    "ambiguous",
    `It is not clear which columns are x and y. ${choices}. Choose with the options x and y (--x and --y).`,
    names,
  );
}

/** With no evidence: the two columns of numbers that are not an index. */
function twoNumeric(sample: Sample, numeric: Field[], x: Field | undefined, y: Field | undefined): Axes {
  const isIndex = ({ columns: [column] }: Field, i: number) =>
    (sample.header.length > 0 && INDEX.test(plain(sample.header[column] ?? ""))) ||
    (i === 0 && numeric.length > 2 && sample.countsUp(column));
  const free = numeric.filter((field, i) => field !== x && field !== y && !isIndex(field, i));
  if (numeric.length < 2) throw new DiskDepthError("no-coordinates", "The file does not have two columns of numbers.");
  if (free.length !== (x || y ? 1 : 2)) throw unclear(numeric, []);
  const axes: Axes = { x: x ?? free[0], y: y ?? free[free.length - 1], geographic: false };
  if (!x && !y && (axes.x.isInDegrees || axes.y.isInDegrees))
    throw unclear(free, [{ ...axes, x: axes.y, y: axes.x }, axes]);
  const hinted = sample.header.find((name) => axesIn(name).length > 0);
  if (!x && !y && hinted) throw unclear(numeric, []);
  const taken = `Columns ${axes.x.name} and ${axes.y.name} were taken as x and y`;
  if (numeric.length > 2) axes.doubt = `${taken}; the other numbers look like an index.`;
  else if (!x && sample.countsUp(axes.x.columns[0])) axes.doubt = `${taken}, though the first counts up like an index.`;
  else if (!x && !y && sample.header.length > 0) axes.doubt = `${taken}, being the only numbers.`;
  return axes;
}

/** Whether x and y are the kilometres of these very degrees, as in a map's CSV. Two readings are then one scene. */
function isMapOf(sample: Sample, plane: Axes, globe: Axes): boolean {
  const [mapped, degrees] = [plane, globe].map(({ x, y }) =>
    sample.rows.map((row): Point => [Number(row[x.columns[0]]), Number(row[y.columns[0]])]),
  );
  return (
    mapped.length > 1 &&
    mapped.every((point, i) => i === 0 || agreeInDistance([mapped[0], point], [degrees[0], degrees[i]]))
  );
}

function chooseAxes(sample: Sample, options: ReadOptions, preview: Preview, delimiter?: string): Axes {
  const [fields, couples] = [columnFields(sample), coupleAxes(sample, delimiter)];
  const halves = couples.flatMap(({ x, y }) => [x, y]);
  preview.fields = [...fields, ...halves].map(({ name }) => name);
  const [x, y] = (["x", "y"] as const).map((role) => {
    const wanted = options[role];
    if (wanted == null) return undefined;
    const half = typeof wanted === "string" ? halves.find(({ name }) => name === wanted.trim()) : undefined;
    const column = half ? -1 : columnFor(sample, wanted, role);
    return half ?? couples.find((couple) => couple.x.columns[0] === column)?.[role] ?? fields[column];
  });
  const withinGroups = fields.flatMap(({ columns }) => columns.slice(1));
  const numeric = fields.filter(
    ({ columns: [column], axis }) =>
      (axis || sample.isNumeric(column)) &&
      !withinGroups.includes(column) &&
      !halves.some((half) => half.columns[0] === column),
  );
  const fromNames = (named: NamedAxes[]): Axes[] =>
    named.map((axes) => ({ ...axes, x: fields[axes.x], y: fields[axes.y] }));
  const lettered = (axis: string) => numeric.filter((field) => field.axis === axis);
  const areNumbers = ({ x, y }: Axes) => numeric.includes(x) && numeric.includes(y);
  const named = fromNames(namedAxes(sample.header));
  const isExact = ({ x, y }: Axes) => /^(?:x,y|lon\w*,lat\w*|lng,lat)$/.test(`${[x.name, y.name].map(plain)}`);
  const ofNumbers = named.filter(areNumbers);
  // From the strongest evidence to the weakest. A column is asked about only beside its equals.
  const tiers: Axes[][] = [
    ofNumbers.some(isExact) ? ofNumbers.filter((axes) => isExact(axes) || axes.geographic) : ofNumbers,
    ofNumbers,
    named.filter(isExact),
    [...fromNames(affixedAxes(sample.header)).filter(areNumbers), ...couples.filter(({ isDeclared }) => isDeclared)],
    named,
    couples,
    lettered("longitude").flatMap((x) => lettered("latitude").map((y) => ({ x, y, geographic: true }))),
  ].map((tier) => tier.filter((axes) => axes.x === (x ?? axes.x) && axes.y === (y ?? axes.y)));
  const readings = tiers.find((tier) => tier.length > 0) ?? [];
  if (x && y) {
    const [ofX, ofY] = [x, y].map(({ columns }) => axesIn(sample.header[columns[0]] ?? "")[0]);
    const isSwapped = couples.some((couple) => couple.geographic && couple.x === y && couple.y === x);
    return {
      x,
      y,
      geographic: isSwapped || (ofX === "longitude" && ofY === "latitude") || readings.some((axes) => axes.geographic),
    };
  }
  const [plane, globe] = [false, true].map((kind) => readings.find(({ geographic }) => geographic === kind));
  if (readings.length === 2 && plane && globe && isMapOf(sample, plane, globe)) return globe;
  if (readings.length > 1) throw unclear([...readings.flatMap((axes) => [axes.x, axes.y]), ...numeric], readings);
  return readings[0] ?? twoNumeric(sample, numeric, x, y);
}

/** Columns that are named x and y may say in other words that they hold degrees. A user's choice keeps its order. */
function withUnits(sample: Sample, axes: Axes, isChosen: boolean): Axes {
  const { x, y } = axes;
  if (axes.geographic || x.columns[0] === y.columns[0]) return axes;
  const names = [x, y].map(({ columns }) => sample.header[columns[0]] ?? "");
  const order = names.map(axesIn).join(" ");
  if (order === "longitude latitude") return { x, y, geographic: true };
  if (order === "latitude longitude") return isChosen ? axes : { x: y, y: x, geographic: true };
  return names.every(saysDegrees) ? { x, y, geographic: true, isOrderOpen: true } : axes;
}

/** Fills in `preview` as it goes, so that a refusal can be shown with its table. */
export function chooseColumns(sample: Sample, options: ReadOptions, preview: Preview, delimiter?: string): Columns {
  const axes = withUnits(sample, chooseAxes(sample, options, preview, delimiter), (options.x ?? options.y) != null);
  const { x, y } = axes;
  if (x === y) throw new DiskDepthError("bad-option", `x and y are both the column ${x.name}.`);
  const given = (role: "color" | "label") =>
    options[role] == null ? undefined : columnFor(sample, options[role], role);
  const others = sample.columns.filter((column) => !x.columns.includes(column) && !y.columns.includes(column));
  const color = given("color") ?? others.find((column) => isColor(sample, column));
  const rest = others.filter((column) => column !== color);
  const isText = (column: number) => sample.cells(column).length > 0 && !sample.isNumeric(column);
  const label =
    given("label") ??
    LABELS.flatMap((pattern) => matching(sample.header, pattern)).find((column) => rest.includes(column)) ??
    rest.find((column) => isText(column) && sample.header[column] !== "disk");
  const columns: Columns = {
    ...axes,
    geographic: options.degrees ?? (axes.geographic || Boolean(x.isInDegrees || y.isInDegrees)),
  };
  const unread = others.find(
    (column) =>
      Math.abs(column - x.columns[0]) === 1 && sample.mostly(column, (cell) => /^\s*w(?:est)?\s*$/i.test(cell)),
  );
  if (columns.geographic && !x.axis && unread !== undefined)
    columns.doubt ??= `The column ${sample.nameOf(unread)} was not read as a hemisphere. If it is one, name it EW.`;
  preview.roles = { x, y };
  for (const [role, column] of [
    ["color", color],
    ["label", label],
  ] as const) {
    if (column === undefined || options.without?.includes(role)) continue;
    columns[role] = column;
    preview.roles[role] = { name: sample.nameOf(column), columns: [column] };
  }
  return columns;
}
