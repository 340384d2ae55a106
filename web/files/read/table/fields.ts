// The ways in which a table can hold one coordinate: a column, half of a cell, or several columns with a letter.

import { badFile, type Cell, textOf } from "../dataset.js";
import { affixedAxes, axesIn, namedAxes, PLACE, plain } from "../headers.js";
import { isMissing, isNumeric } from "../numbers.js";
import { type Axis, angleIn, axisOfLetter, hasDegreeSign, isAngle, strangeTo } from "./angles.js";
import { coupleIn, isWkt } from "./couples.js";
import type { Sample } from "./sample.js";

export interface Field {
  /** As a user would give it. */
  name: string;
  /** All that it reads. The first is the one that names it. */
  columns: number[];
  cellIn(cells: Cell[]): Cell;
  /** What its cells say that it is. */
  axis?: Axis;
  isInDegrees?: boolean;
  strange?: RegExp[];
}

/** A choice of x and y. */
export interface Axes {
  x: Field;
  y: Field;
  geographic: boolean;
  /** They are degrees, but nothing says which is the longitude. */
  isOrderOpen?: boolean;
  /** What the user should know of the choice. */
  doubt?: string;
}

function withAxis(sample: Sample, field: Field): Field {
  const texts = sample.rows
    .map(field.cellIn)
    .map(textOf)
    .filter((text) => !isMissing(text));
  const axes = texts.map((text) => (isAngle(text) ? angleIn(text)?.axis : undefined));
  const axis = (["longitude", "latitude"] as const).find(
    (one) => axes.filter((other) => other === one).length > texts.length / 2,
  );
  return { ...field, axis, isInDegrees: axis !== undefined || texts.some(hasDegreeSign), strange: strangeTo(texts) };
}

/** One for each column. Where a column of hemispheres' letters belongs to a column, that column's field reads it too. */
export function columnFields(sample: Sample): Field[] {
  const groups = lettersWithTheirNumbers(sample);
  return sample.columns.map((column) => {
    const columns = groups.find(([first]) => first === column) ?? [column];
    const joined = (cells: Cell[]) =>
      isMissing(textOf(cells[column])) ? "" : columns.map((other) => textOf(cells[other]).trim()).join(" ");
    const cellIn = columns.length > 1 ? joined : (cells: Cell[]) => cells[column] ?? "";
    return withAxis(sample, { name: sample.nameOf(column), columns, cellIn });
  });
}

/** For each column of letters: the degrees, any minutes and seconds, and last the letters. */
function lettersWithTheirNumbers(sample: Sample): number[][] {
  // A column with letters of both axes is a compass bearing.
  const axisOf = (column: number) => {
    const [axis, other] = new Set(sample.cells(column).flatMap((cell) => axisOfLetter(cell) ?? []));
    return !other && sample.mostly(column, axisOfLetter) ? axis : undefined;
  };
  // Beside columns that are named as coordinates, letters are just text, unless their name or their places say more.
  const isNamed = namedAxes(sample.header).length + affixedAxes(sample.header).length > 0;
  const isHemisphere = (name = "") =>
    /hemi|ref|^(?:ns|ew|sn|we|dir\d*|direction\d*)$/.test(plain(name)) || axesIn(name).length > 0;
  const isBeside = (column: number) =>
    [column - 1, column + 1].some(
      (other) =>
        axesIn(sample.header[other] ?? "")[0] === axisOf(column) &&
        !sample.cells(other).some((cell) => cell.includes("-")),
    );
  const all = sample.columns.filter(axisOf);
  const areBothBeside = new Set(all.filter(isBeside).map(axisOf)).size === 2;
  const letters = all.filter(
    (column) =>
      !isNamed ||
      isHemisphere(sample.header[column]) ||
      ((areBothBeside || !sample.header[column]) && isBeside(column)),
  );
  const isNumbers = (column: number) => sample.mostly(column, (cell) => angleIn(cell, true));
  const isPair = letters.length === 2 && axisOf(letters[0]) !== axisOf(letters[1]);
  const named = letters.flatMap((letter) => {
    const numbers = sample.columns.filter(
      (column) => axesIn(sample.header[column] ?? "")[0] === axisOf(letter) && isNumbers(column),
    );
    const belongs = isPair || isHemisphere(sample.header[letter]) || numbers.includes(letter - 1);
    const isRun = numbers.length <= 3 && numbers.every((column, i) => column === numbers[0] + i);
    return belongs && numbers.length > 0 && isRun ? [[...numbers, letter]] : [];
  });
  if (named.length === 2 ? named[0].length === named[1].length : !isPair) return named;
  // The numbers between the two letters belong to one of them, and the other has as many on its far side.
  const length = letters[1] - letters[0] - 1;
  const [after, before] = [1, -length].map((offset) =>
    letters.map((letter) => [...Array.from({ length }, (_, i) => letter + offset + i), letter]),
  );
  const fits = (groups: number[][]) =>
    length >= 1 &&
    length <= 3 &&
    groups.every((group) => group.slice(0, -1).every(isNumbers) && !sample.countsUp(group[0]));
  const groups = [before, after].find(fits);
  if (groups || !sample.header.some((name) => axesIn(name).length > 0)) return groups ?? [];
  const names = letters.map((letter) => sample.nameOf(letter)).join(" and ");
  throw badFile(
    `It is not clear which numbers the hemispheres in the columns ${names} belong to. Put each beside its degrees.`,
  );
}

/** The columns that hold whole positions, each as its two halves: NAME.1 and NAME.2.
 * One `isDeclared` if its name or its notation says that it is geometry. */
export function coupleAxes(sample: Sample, delimiter?: string): (Axes & { isDeclared: boolean })[] {
  // Between semicolons, (2,5) is an accountant's negative number.
  const isWhole = (cell: string) => !(delimiter === ";" && isNumeric(cell)) && (coupleIn(cell) || isWkt(cell));
  return sample.columns
    .filter((column) => sample.mostly(column, isWhole))
    .flatMap((column) => {
      const name = sample.nameOf(column);
      const [first, second] = [0, 1].map((half) => {
        const cellIn = (cells: Cell[]) => {
          const cell = cells[column] ?? "";
          // What is no whole position must not pass for a half of one.
          return coupleIn(cell)?.cells[half] ?? (isMissing(textOf(cell)) ? "" : `${textOf(cell)} …`);
        };
        return withAxis(sample, { name: `${name}.${half + 1}`, columns: [column], cellIn });
      });
      const axes = axesOfCouples(sample, column, first, second);
      const isDeclared = PLACE.test(plain(name)) || axesIn(name).length > 0 || sample.mostly(column, isWkt);
      return axes ? { ...axes, isDeclared } : [];
    });
}

function axesOfCouples(sample: Sample, column: number, first: Field, second: Field): Axes | undefined {
  const [header, cells] = [sample.header[column] ?? "", sample.cells(column)];
  const couples = cells.flatMap((cell) => coupleIn(cell) ?? []);
  const hasWkt = cells.some(isWkt);
  const numbers = (
    hasWkt
      ? cells.flatMap((cell) =>
          [...cell.matchAll(/([-\d.e+]+) +([-\d.e+]+)[^,)]*/g)].slice(0, 50).map((match) => match.slice(1)),
        )
      : couples.map((couple) => couple.cells)
  ).map((two) => two.map((cell) => Math.abs(angleIn(textOf(cell), true)?.degrees ?? Number(cell))));
  const fits = (latitude: number) => numbers.every((two) => two[latitude] <= 90 && two[1 - latitude] <= 360);
  const hasDecimals = numbers.some((two) => !two.every(Number.isInteger));
  const [named, alsoNamed] = axesIn(header);
  const isOrdered = hasWkt || couples.every((couple) => couple.ordered) || /xy/.test(plain(header));
  const isBracketed = cells.every((cell) => /^\s*c?[([{]/.test(cell));
  // Two whole numbers in a cell may as well be a score or a range.
  if (!(isOrdered || isBracketed || hasDecimals || named || first.isInDegrees || PLACE.test(plain(header)))) return;
  const told = first.axis ?? (alsoNamed && named);
  const latitude = told ? Number(told === "longitude") : Number(isOrdered || !fits(0));
  const isSure = Boolean(told) || couples.some((couple) => couple.geographic);
  const isPlanar =
    /xy/.test(plain(header)) || (!isOrdered && isBracketed && !/coord|location|geo|gps/.test(plain(header)));
  const mayBeDegrees = hasDecimals && fits(latitude);
  if (!isSure && (isPlanar || !mayBeDegrees)) return { x: first, y: second, geographic: false };
  const [x, y] = latitude === 0 ? [second, first] : [first, second];
  const doubt = `The column ${sample.nameOf(column)} was taken as ${latitude === 0 ? "latitude, longitude" : "longitude, latitude"}. For the other order, give x as ${y.name} and y as ${x.name}.`;
  return { x, y, geographic: true, doubt: told || hasWkt || !fits(1 - latitude) ? undefined : doubt };
}
