// What the appliance's session costs when nobody is there, and how soon the animals are back after a crash.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../e2e/rig/program';
import { kioskProcess, startSession } from '../e2e/rig/session';
import { Tablet } from '../e2e/rig/tablet';
import { Touchscreen } from '../e2e/rig/touchscreen';
import { readIfThere, type Window } from '../e2e/rig/window';
import { median, report } from './report';

const CRASHES = 5;
/** By then the prompt has been spoken and the hand has stopped pointing. */
const SETTLE_MS = 20_000;
const IDLE_MS = 60_000;
const TICK_MS = 1000 / Number(execFileSync('getconf', ['CLK_TCK']));

function processorMs(window: Window): number {
  const times = window.processes().flatMap((pid) => {
    const stat = readIfThere(`/proc/${String(pid)}/stat`);
    // Its own time and its ended children's, in user and kernel mode.
    return stat.slice(stat.lastIndexOf(')')).split(' ').slice(12, 16);
  });
  return times.reduce((sum, ticks) => sum + Number(ticks) * TICK_MS, 0);
}

async function recoveryMs(window: Window, victim: number): Promise<number> {
  const [page, killedAt] = [window.pageProcess(), Date.now()];
  process.kill(victim, 'SIGKILL');
  await until('a new web process', () => ![page, undefined].includes(window.pageProcess()));
  await sleep(3000);
  await window.attach();
  const painted = `performance.timeOrigin + performance.getEntriesByName('cards').at(-1)?.startTime || 0`;
  return (await until('the animals', async () => Number(await window.evaluate(painted)))) - killedAt;
}

const tablet = new Tablet();
try {
  tablet.setUp('-faces', '24', '-doodles', '8');
  const screen = await Touchscreen.open(tablet, { manager: false });
  const window = await startSession(tablet, screen);
  await sleep(SETTLE_MS);
  const before = processorMs(window);
  await sleep(IDLE_MS);
  report('an idle kiosk', (100 * (processorMs(window) - before)) / IDLE_MS, 1, '% of a core');

  for (const [what, find] of [
    ['the web process', () => until('the page', () => window.pageProcess())],
    ['Pawpass', () => kioskProcess(window)],
  ] as const) {
    const times = [];
    while (times.length < CRASHES) times.push(await recoveryMs(window, await find()));
    report(
      `the animals after ${what} is killed, slowest`,
      Math.max(...times),
      5000,
      'ms',
      `median ${median(times).toFixed(0)} ms`,
    );
  }
} finally {
  await tablet.close();
}
