// The long run of the toddler test. SEED chooses the moves.
import { Tablet } from '../e2e/rig/tablet';
import { Toddler } from '../e2e/rig/toddler';

const MOVES = Number(process.env.MOVES ?? 10_000);
const SEED = Number(process.env.SEED ?? 1);

const tablet = new Tablet();
try {
  const { seen } = await Toddler.visit(tablet, MOVES, SEED);
  console.log(`met    ${String(MOVES)} moves of toddler ${String(SEED)}, over ${String(seen.size)} screens`);
} finally {
  await tablet.close();
}
