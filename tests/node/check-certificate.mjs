// Checks, in integers and with no other code, that no pair of a certificate's n points has a depth above its value.
// It throws unless:
//   1. each disk [x, y, radius] holds at most value + 2 of the points, and has none on its rim;
//   2. each two points lie together in one of the disks.
export function checkCertificate({ n, value, points, disks }) {
  const exact = (number) => {
    if (!Number.isSafeInteger(number)) throw new Error(`${number} is not an exact integer.`);
    return BigInt(number);
  };
  if (points.length !== n || new Set(points.map(String)).size !== n)
    throw new Error(`There are not ${n} different points.`);
  const places = points.map((point) => point.map(exact));
  const shareADisk = points.map(() => points.map(() => false));

  for (const disk of disks) {
    const [cx, cy, radius] = disk.map(exact);
    const held = [];
    places.forEach(([x, y], i) => {
      const power = (x - cx) ** 2n + (y - cy) ** 2n - radius ** 2n;
      if (power === 0n) throw new Error(`Point ${i} is on the rim of the disk ${disk}.`);
      if (power < 0n) held.push(i);
    });
    if (held.length > value + 2) throw new Error(`The disk ${disk} holds ${held.length} points.`);
    for (const i of held) for (const j of held) shareADisk[i][j] = true;
  }

  for (let i = 0; i < n; i++)
    for (let j = 0; j < i; j++) if (!shareADisk[i][j]) throw new Error(`No disk holds both point ${j} and point ${i}.`);
}
