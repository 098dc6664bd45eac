// Start-up, memory and tap latency of the real window, with a class of 32, beside an empty window.
import { setTimeout as sleep } from 'node:timers/promises';
import { binary, until } from '../e2e/rig/program';
import { Tablet } from '../e2e/rig/tablet';
import { Touchscreen } from '../e2e/rig/touchscreen';
import { Window } from '../e2e/rig/window';
import { median, percentile, report } from './report';

const LAUNCHES = Number(process.env.LAUNCHES ?? 15);
const TAPS = Number(process.env.TAPS ?? 60);
/** Long enough for the first prompt to be spoken, so that the sound's memory counts. */
const SETTLE_MS = 5000;

const paintedAt = (window: Window, mark: string): Promise<number> =>
  until(`the mark "${mark}"`, async () =>
    Number(
      await window.evaluate(`performance.timeOrigin + performance.getEntriesByName('${mark}').at(-1)?.startTime || 0`),
    ),
  );

const tablet = new Tablet();
try {
  const children = tablet.setUp('-faces', '24', '-doodles', '8');
  const screen = await Touchscreen.open(tablet);

  // The inspector is attached only afterwards, so it costs neither time nor memory.
  const launch = async (name: string, args: string[], mark: string): Promise<{ ms: number; mib: number }> => {
    const window = await Window.launch(tablet, screen, binary(name), args);
    await sleep(SETTLE_MS);
    const mib = window.megabytes();
    await window.attach();
    const ms = (await paintedAt(window, mark)) - window.launchedAt;
    await window.close();
    return { ms, mib };
  };
  const runs = [];
  for (let run = 0; run <= LAUNCHES; run++) {
    runs.push({
      empty: await launch('empty-window', [], 'painted'),
      kiosk: await launch('pawpass', tablet.flags, 'cards'),
    });
  }
  runs.shift(); // The first fills the disk cache.
  for (const [what, figure, most, unit] of [
    ['launch to tappable animals', 'ms', 1.25, 'ms'],
    ['memory (PSS)', 'mib', 1.4, 'MiB'],
  ] as const) {
    const kiosk = median(runs.map((run) => run.kiosk[figure]));
    const empty = median(runs.map((run) => run.empty[figure]));
    report(
      what,
      kiosk / empty,
      most,
      'times an empty window',
      `${kiosk.toFixed(0)} against ${empty.toFixed(0)} ${unit}`,
    );
  }

  const window = await Window.launch(tablet, screen, binary('pawpass'), tablet.flags);
  await window.attach();
  await window.evaluate(
    `addEventListener('touchend', (e) => { window.liftedAt = performance.timeOrigin + e.timeStamp }, true)`,
  );
  const latencies = [];
  for (let tap = 0; tap < TAPS; tap++) {
    await window.tap(children[tap % children.length]?.animal ?? '');
    await sleep(600);
    latencies.push((await paintedAt(window, 'pictures')) - Number(await window.evaluate('liftedAt')));
    await window.evaluate('performance.clearMarks()');
    await window.tap('Back');
  }
  report(
    'tap to pictures painted, 95th percentile',
    percentile(latencies, 0.95),
    150,
    'ms',
    `median ${median(latencies).toFixed(0)} ms`,
  );
} finally {
  await tablet.close();
}
