// Measures and levels mono sound.

export const RATE = 48_000;

type Biquad = [b0: number, b1: number, b2: number, a1: number, a2: number];

/** The two stages of ITU-R BS.1770's weighting, at 48 kHz. */
const SHELF: Biquad = [1.53512486, -2.69169619, 1.19839281, -1.69065929, 0.73248077];
const LOW_CUT: Biquad = [1, -2, 1, -1.99004745, 0.99007225];

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function filter(samples: number[], [b0, b1, b2, a1, a2]: Biquad): number[] {
  let first = 0;
  let second = 0;
  return samples.map((x) => {
    const y = b0 * x + first;
    first = b1 * x - a1 * y + second;
    second = b2 * x - a2 * y;
    return y;
  });
}

/** The mean square of each tenth of a second. */
function powers(samples: number[]): number[] {
  const block = RATE / 10;
  return Array.from({ length: Math.floor(samples.length / block) }, (_, i) =>
    mean(samples.slice(i * block, (i + 1) * block).map((x) => x * x)),
  );
}

/** Weighted for the ear, in decibels, with the pauses left out. */
export function loudness(samples: number[]): number {
  const blocks = powers(filter(filter(samples, SHELF), LOW_CUT));
  const gate = mean(blocks) / 10;
  return 10 * Math.log10(mean(blocks.filter((power) => power > gate)));
}

/** How strong each third of an octave from 100 Hz to 8 kHz is, through time. */
export function spectrogram(samples: number[]): number[] {
  return Array.from({ length: 20 }, (_, band) => {
    const angle = (2 * Math.PI * 100 * 2 ** (band / 3)) / RATE;
    const width = Math.sin(angle) / 8.6;
    const gain = 1 / (1 + width);
    const pass: Biquad = [width * gain, 0, -width * gain, -2 * Math.cos(angle) * gain, (1 - width) * gain];
    return powers(filter(filter(samples, pass), pass)).map(Math.cbrt);
  }).flat();
}

export function correlation(a: number[], b: number[]): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  const [x, y] = [a.map((value) => value - meanA), b.map((value) => value - meanB)];
  const product = (p: number[], q: number[]): number => mean(p.map((value, i) => value * (q[i] ?? 0)));
  return product(x, y) / Math.sqrt(product(x, x) * product(y, y));
}

export const fromPcm = (data: Buffer): number[] =>
  Array.from({ length: data.length / 2 }, (_, i) => data.readInt16LE(2 * i) / 0x8000);

/** Throws if a sample would clip. */
export function toPcm(samples: number[]): Buffer {
  const data = Buffer.alloc(2 * samples.length);
  samples.forEach((x, i) => data.writeInt16LE(Math.round(x * 0x7fff), 2 * i));
  return data;
}
