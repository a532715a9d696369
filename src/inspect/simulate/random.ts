/** Uniform in [0, 1). */
export type Random = () => number;

/** Chris Doty-Humphrey's small fast counter generator. Each `stream` of a seed is independent of the others. */
export function seeded(seed: number, stream = 0): Random {
  let [a, b, c, counter] = [0x9e3779b9 | 0, seed | 0, stream | 0, 1];
  const next = (): number => {
    const output = (((a + b) | 0) + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return (output >>> 0) / 2 ** 32;
  };
  // Neighbouring seeds start alike.
  for (let round = 0; round < 15; round++) next();
  return next;
}

/** A standard normal value, by Box and Muller. */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
