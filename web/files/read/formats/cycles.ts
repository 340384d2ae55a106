/** The separate cycles that edges form, each as its vertices in order, and how many edges are on none of them.
 * Chains that hang off a cycle are peeled away first. Cycles that share a vertex are no outline, and count as loose. */
export function cyclesOf(edges: [number, number][]): { cycles: number[][]; loose: number } {
  const neighbours = new Map<number, Set<number>>();
  const around = (vertex: number) =>
    neighbours.get(vertex) ?? neighbours.set(vertex, new Set()).get(vertex) ?? new Set<number>();
  for (const [a, b] of edges.filter(([a, b]) => a !== b)) {
    around(a).add(b);
    around(b).add(a);
  }
  const total = [...neighbours.values()].reduce((sum, set) => sum + set.size, 0) / 2;
  for (let end of neighbours.keys()) {
    while (around(end).size === 1) {
      const [next] = around(end);
      around(end).clear();
      around(next).delete(end);
      end = next;
    }
  }
  const cycles: number[][] = [];
  const seen = new Set<number>();
  for (const start of neighbours.keys()) {
    const cycle: number[] = [];
    let at = start;
    while (!seen.has(at) && around(at).size === 2) {
      seen.add(at);
      const [one, other] = around(at);
      const next = one === cycle.at(-1) ? other : one;
      cycle.push(at);
      at = next;
    }
    if (at === start && cycle.length > 2) cycles.push(cycle);
  }
  return { cycles, loose: total - cycles.reduce((sum, cycle) => sum + cycle.length, 0) };
}

export const ringsOf = (cycles: number[][], points: Float64Array): Float64Array[] =>
  cycles.map((cycle) => Float64Array.from(cycle.flatMap((i) => [points[2 * i], points[2 * i + 1]])));
