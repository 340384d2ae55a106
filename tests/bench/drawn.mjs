// Sets that a person might draw or compute, and whose regularity makes them hard.
import { randomPoints } from "../node/support.mjs";

const atTurn = (turn, radius = 1) => [Math.cos, Math.sin].map((wave) => radius * wave(2 * Math.PI * turn));
const regular = (n, radius) => Array.from({ length: n }, (_, i) => atTurn(i / n, radius));
const wheel = (n) => [...regular(n), [0, 0]];

/** Pairs of numbers from 0 to 1. */
const draws = (n) => randomPoints(n, 1).map(([x, y]) => [x / 100, y / 100]);

/** Three roads that do not meet, each straight to twelve digits. */
const ROADS = [
  { x: 0.14, y: 1.6, dx: 0.79, dy: -0.87 },
  { x: 0.89, y: 0.4, dx: 1.04, dy: -1.12 },
  { x: -0.83, y: 0.96, dx: 1.58, dy: -0.66 },
];
const roads = (n) =>
  draws(n).map(([along, across], i) => {
    const { x, y, dx, dy } = ROADS[i % 3];
    return [x + along * dx, y + along * dy + across / 1e12];
  });

export const DRAWN = {
  "727-gon and centre": wheel(727),
  "2,001-gon and centre": wheel(2001),
  "19,999-gon and centre": wheel(19_999),
  "three regular rings": [1, 2, 3].flatMap((radius) => regular(6666 + Number(radius > 1), radius)),
  "three roads": roads(20_000),
  "ring and far point": [...draws(19_999).map(([turn, noise]) => atTurn(turn, 1 + noise / 1e9)), [-700, 1200]],
  "129 sizes from 1e-300 to 1e300": draws(129).map(([turn, size]) => atTurn(turn, 10 ** (600 * size - 300))),
};
