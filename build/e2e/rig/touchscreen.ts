// A virtual X screen whose fingers come through Xorg's inputtest driver, so that programs get real
// XInput 2 touches. A faked mouse would hide that those fire no pointer events in the web view.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { applianceFile } from './appliance';
import { until } from './program';
import type { Tablet } from './tablet';

export interface Point {
  x: number;
  y: number;
}

const WIDTH = 1280;
const HEIGHT = 800;
const AXIS_RANGE = 65535;
const PHASE = { begin: 18, update: 19, end: 20 };

/** The appliance's own, so that no key reaches a console of the machine that runs the tests. */
const lockedKeys = (): string[] =>
  readFileSync(applianceFile('X11/xorg.conf.d/99-pawpass-kiosk.conf'), 'utf8').match(/Option .*/g) ?? [];

function configuration(socket: string, keys: string): string {
  const section = (name: string, ...lines: string[]): string =>
    [`Section "${name}"`, ...lines, 'EndSection\n'].join('\n');
  const size = `${String(WIDTH)} ${String(HEIGHT)}`;
  return [
    section('ServerFlags', 'Option "AutoAddDevices" "off"', 'Option "AutoAddGPU" "off"', ...lockedKeys()),
    section('Device', 'Identifier "memory"', 'Driver "dummy"', 'VideoRam 16384'),
    section(
      'Monitor',
      'Identifier "glass"',
      'HorizSync 20-100',
      'VertRefresh 40-80',
      'Modeline "1280x800" 84 1280 1344 1480 1680 800 801 804 828',
    ),
    section(
      'Screen',
      'Identifier "front"',
      'Device "memory"',
      'Monitor "glass"',
      'DefaultDepth 24',
      'SubSection "Display"',
      'Depth 24',
      'Modes "1280x800"',
      `Virtual ${size}`,
      'EndSubSection',
    ),
    section(
      'InputDevice',
      'Identifier "hand"',
      'Driver "inputtest"',
      'Option "DeviceType" "Touch"',
      `Option "SocketPath" "${socket}"`,
    ),
    section(
      'InputDevice',
      'Identifier "keys"',
      'Driver "inputtest"',
      'Option "DeviceType" "Keyboard"',
      `Option "SocketPath" "${keys}"`,
    ),
    section('ServerLayout', 'Identifier "kiosk"', 'Screen "front"', 'InputDevice "hand"', 'InputDevice "keys"'),
  ].join('');
}

/** The driver's messages start with their length and type. */
function message(type: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  bytes.writeUInt32LE(length, 0);
  bytes.writeUInt32LE(type, 4);
  return bytes;
}

function touchMessage(finger: number, phase: number, { x, y }: Point): Buffer {
  const bytes = message(6, 32 + 2 * 64 * 8);
  bytes.writeUInt32LE(finger, 8);
  bytes.writeUInt32LE(phase, 12);
  bytes.writeUInt8(0b11, 20); // Only the first two axes are set.
  bytes.writeDoubleLE((x / WIDTH) * AXIS_RANGE, 32);
  bytes.writeDoubleLE((y / HEIGHT) * AXIS_RANGE, 40);
  return bytes;
}

async function plugIn(device: string): Promise<Socket> {
  const socket = await until(device, async () => {
    const attempt = connect(device);
    return once(attempt, 'connect').then(
      () => attempt,
      () => undefined,
    );
  });
  const hello = message(0, 12);
  hello.writeUInt16LE(1, 8);
  hello.writeUInt16LE(1, 10);
  socket
    .on('error', () => undefined)
    .unref()
    .resume()
    .write(hello);
  return socket;
}

export class Touchscreen {
  private fingers = 0;

  private constructor(
    readonly display: string,
    private readonly socket: Socket,
    private readonly keys: Socket,
  ) {}

  /** Starts the screen and a window manager, without which nothing goes fullscreen. They end with the tablet. */
  static async open(tablet: Tablet, { manager = true } = {}): Promise<Touchscreen> {
    const path = (name: string): string => join(tablet.home, name);
    writeFileSync(path('xorg.conf'), configuration(path('touch'), path('keys')));
    // Not the Xorg on the PATH, which may be a wrapper that only serves a user at the console.
    const server = tablet.start('/usr/lib/xorg/Xorg', [
      ...['-config', path('xorg.conf'), '-logfile', path('xorg.log'), '-displayfd', '1'],
      ...['-nolisten', 'tcp', '-noreset', '-novtswitch', '-sharevts'],
    ]);
    const [socket, keys] = await Promise.all([plugIn(path('touch')), plugIn(path('keys'))]);
    const display = `:${await server.printed(/^(\d+)$/m)}`;
    const options = ['--config-file', applianceFile('pawpass/kiosk/openbox.xml'), '--startup', 'echo managing'];
    if (manager) await tablet.start('openbox', options, { DISPLAY: display }).printed(/managing/);
    return new Touchscreen(display, socket, keys);
  }

  /** Holds down keys by their X key codes, and lets go of the last first. */
  async press(...codes: number[]): Promise<void> {
    for (const down of [1, 0]) {
      for (const code of down ? codes : codes.toReversed()) {
        const bytes = message(5, 16);
        bytes.writeInt32LE(code, 8);
        bytes.writeUInt32LE(down, 12);
        this.keys.write(bytes);
      }
      await sleep(20);
    }
  }

  /** Puts a finger on the start of each path, moves them together, and lifts them. */
  async drag(paths: [Point, Point][], steps = 10, holdMs = 0): Promise<void> {
    const first = this.fingers + 1;
    this.fingers += paths.length;
    const send = async (phase: number, along: number, thenMs: number): Promise<void> => {
      paths.forEach(([from, to], i) => {
        const at = { x: from.x + (to.x - from.x) * along, y: from.y + (to.y - from.y) * along };
        this.socket.write(touchMessage(first + i, phase, at));
      });
      await sleep(thenMs);
    };
    await send(PHASE.begin, 0, holdMs);
    for (let step = 1; step <= steps; step++) await send(PHASE.update, step / steps, 25);
    await send(PHASE.end, 1, 25);
  }

  tap(at: Point, holdMs = 60): Promise<void> {
    return this.drag([[at, at]], 0, holdMs);
  }

  swipe(from: Point, to: Point): Promise<void> {
    return this.drag([[from, to]]);
  }

  pinch({ x, y }: Point): Promise<void> {
    return this.drag(
      [-1, 1].map((side) => [
        { x: x + side * 40, y },
        { x: x + side * 300, y },
      ]),
    );
  }
}
