// Sets that a person might draw or compute, and whose regularity makes them hard.
import { randomPoints } from "../node/support.mjs";

const atTurn = (turn, radius = 1) => [Math.cos, Math.sin].map((wave) => radius * wave(2 * Math.PI * turn));
const regular = (n, radius) => Array.from({ length: n }, (_, i) => atTurn(i / n, radius));
const wheel = (n) => [...regular(n), [0, 0]];

/** Pairs of numbers from 0 to 1. */
const draws = (n) => randomPoints(n, 1).map(([x, y]) => [x / 100, y / 100]);

/** Three straight roads, a thousandth as wide as they are long, that nearly close a triangle. */
const roads = (n) =>
  draws(n).map(([along, across], i) => {
    const [x, y] = atTurn(i / 3);
    const out = 0.35 + across / 1000;
    return [x * out - y * (along - 0.5), y * out + x * (along - 0.5)];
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
