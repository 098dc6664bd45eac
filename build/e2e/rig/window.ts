// The real window. WebKit's inspector is used only to look; every input is a touch.
import { EventEmitter, once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { standIns } from './appliance';
import { until, type Program } from './program';
import type { Tablet } from './tablet';
import type { Point, Touchscreen } from './touchscreen';

interface Message {
  id?: number;
  method?: string;
  params?: { message?: string; targetInfo?: { targetId: string; type: string } };
  result?: { result: { value?: unknown; objectId?: string; description?: string }; wasThrown?: boolean };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export class Window {
  private socket?: WebSocket;
  private target = '';
  private calls = 0;
  private tapped = { x: -100, y: -100 };
  private readonly replies = new EventEmitter();

  private constructor(
    readonly program: Program,
    readonly launchedAt: number,
    readonly inspector: string | undefined,
    private readonly screen: Touchscreen,
  ) {}

  static async launch(
    tablet: Tablet,
    screen: Touchscreen,
    command: string,
    args: string[],
    { inspector: wanted = true, env = {} } = {},
  ): Promise<Window> {
    const inspector = wanted ? `127.0.0.1:${String(await freePort())}` : undefined;
    const launchedAt = Date.now();
    const program = tablet.start(command, args, {
      DISPLAY: screen.display,
      WAYLAND_DISPLAY: '',
      GDK_BACKEND: 'x11',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      WEBKIT_INSPECTOR_HTTP_SERVER: inspector,
      PATH: standIns(tablet),
      ...env,
    });
    return new Window(program, launchedAt, inspector, screen);
  }

  async attach(): Promise<void> {
    await until('the page', () =>
      this.connect().then(
        () => true,
        () => false,
      ),
    );
  }

  /** It fails if the page is replaced meanwhile, as after a crash. */
  private async connect(): Promise<void> {
    const { inspector } = this;
    if (!inspector) throw new Error('This window was launched with no inspector.');
    const path = await until('the inspector', async () => {
      const listing = await fetch(`http://${inspector}/`).then((reply) => reply.text(), String);
      return listing.includes('wails://') ? /\/socket\/\d+\/\d+\/WebPage/.exec(listing)?.[0] : undefined;
    });
    this.target = '';
    this.socket?.close();
    this.socket = new WebSocket(`ws://${inspector}${path}`).on('error', () => undefined);
    this.socket.on('message', (data: Buffer) => {
      const { params } = JSON.parse(data.toString()) as Message;
      if (params?.targetInfo?.type === 'page') this.target = params.targetInfo.targetId;
      const inner = JSON.parse(params?.message ?? '{}') as Message;
      if (inner.id) this.replies.emit(String(inner.id), inner);
    });
    await until('a target', () => this.target, 2000);
  }

  private async send(method: string, params: object): Promise<NonNullable<Message['result']>['result']> {
    const id = ++this.calls;
    const message = JSON.stringify({ id, method, params });
    this.socket?.send(
      JSON.stringify({ id, method: 'Target.sendMessageToTarget', params: { targetId: this.target, message } }),
    );
    const [reply] = (await once(this.replies, String(id), { signal: AbortSignal.timeout(30_000) })) as [Message];
    if (!reply.result || reply.result.wasThrown) throw new Error(JSON.stringify(reply));
    return reply.result.result;
  }

  async evaluate(expression: string): Promise<unknown> {
    const { objectId } = await this.send('Runtime.evaluate', { expression: `(async () => ${expression})()` });
    return (await this.send('Runtime.awaitPromise', { promiseObjectId: objectId, returnByValue: true })).value;
  }

  async sees(text: string): Promise<void> {
    await until(`"${text}"`, () => this.evaluate(`document.body?.innerText.includes(${JSON.stringify(text)})`));
  }

  /** The middle of the element that `expression` gives, once there is one and it has stopped moving. */
  async middleOf(expression: string): Promise<Point> {
    let before = '';
    return until(expression, async () => {
      const at = await this.evaluate(`{
        await new Promise(requestAnimationFrame);
        const box = (${expression})?.getBoundingClientRect();
        return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      }`);
      const still = JSON.stringify(at) === before;
      before = JSON.stringify(at);
      return still ? (at as Point | undefined) : undefined;
    });
  }

  /** The middle of the button with this label or text. */
  middleOfButton(name: string): Promise<Point> {
    return this.middleOf(`[...document.querySelectorAll('button, label')].find((b) =>
      (b.ariaLabel || b.innerText.trim().split('\\n').at(-1)) === ${JSON.stringify(name)} && !b.closest('[inert]'))`);
  }

  /** Touches a button, slowly enough not to be a double tap. */
  async tap(name: string, holdMs?: number): Promise<void> {
    const at = await this.middleOfButton(name);
    await sleep(Math.hypot(at.x - this.tapped.x, at.y - this.tapped.y) < 100 ? 550 : 100);
    this.tapped = at;
    await this.screen.tap(at, holdMs);
  }

  /** The ids of the program, or of one of its processes, and everything that it started. */
  processes(from = this.program.process.pid ?? 0): number[] {
    const below = (pid: number): number[] => {
      const tasks = `/proc/${String(pid)}/task`;
      const children = (existsSync(tasks) ? readdirSync(tasks) : []).flatMap((task) =>
        readIfThere(`${tasks}/${task}/children`).split(' '),
      );
      return [pid, ...children.filter(Boolean).map(Number).flatMap(below)];
    };
    return below(from);
  }

  pageProcess(): number | undefined {
    return this.processes().find((pid) => nameOf(pid).startsWith('WebKitWebProc'));
  }

  /** The proportional set size of all its processes. */
  megabytes(figure?: 'Pss_Anon'): number {
    return this.processes().reduce((sum, pid) => sum + megabytesOf(pid, figure), 0);
  }

  async close(): Promise<void> {
    this.socket?.terminate();
    await this.program.stop();
  }
}

export function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return ''; // It has ended.
  }
}

export const nameOf = (pid: number): string => readIfThere(`/proc/${String(pid)}/comm`).trim();

export function megabytesOf(pid: number, figure: 'Pss' | 'Pss_Anon' = 'Pss'): number {
  const sizes = readIfThere(`/proc/${String(pid)}/smaps_rollup`);
  return Number(new RegExp(`^${figure}:\\s+(\\d+)`, 'm').exec(sizes)?.[1] ?? 0) / 1024;
}
