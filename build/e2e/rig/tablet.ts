import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { binary, Program } from './program';

export const PIN = '481516';

export interface Child {
  id: string;
  name: string;
  animal: string;
  scheme: string;
  ready: boolean;
}

interface Tile {
  id: string;
  url: string;
}

/** Playwright empties this at the start of each run. */
const KEPT = binary('../results/playwright/tablets');

/** Node's own copy would open the data folder to other users. */
function copy(from: string, to: string): void {
  execFileSync('cp', ['-a', `${from}/.`, to]);
}

function keep(home: string, kept: string): void {
  mkdirSync(KEPT, { recursive: true });
  const draft = mkdtempSync(`${kept}-`);
  copy(home, draft);
  try {
    renameSync(draft, kept);
  } catch {
    // Another worker was first.
  }
}

/** A home folder with Pawpass's data in it, and whatever has been started there. */
export class Tablet {
  readonly home = mkdtempSync(join(tmpdir(), 'pawpass-test-'));
  readonly data = join(this.home, 'data');
  readonly flags = ['--data', this.data, '--keystore', 'file'];
  address = '';
  private programs: Program[] = [];
  private readonly secrets = new Map<string, string[]>();
  private teacherToken = '';

  start(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Program {
    const program = new Program(command, args, { HOME: this.home, TMPDIR: this.home, ...env });
    this.programs.push(program);
    return program;
  }

  /** Runs a pawpass command, and returns its JSON. */
  run(args: string[], input = ''): unknown {
    const output = execFileSync(binary('pawpass'), [...args, ...this.flags, '--json'], {
      input,
      stdio: 'pipe',
      env: { ...process.env, HOME: this.home },
    });
    return JSON.parse(output.toString() || 'null');
  }

  children(): Child[] {
    return this.run(['children']) as Child[];
  }

  /** Writes a file in the home folder, and returns its path. */
  write(name: string, content: string): string {
    writeFileSync(join(this.home, name), content);
    return join(this.home, name);
  }

  /** Writes a pack of painted pictures in the home folder. */
  makePack(...options: string[]): string {
    const folder = join(this.home, 'My class');
    execFileSync(binary('makepack'), [...options, folder]);
    return folder;
  }

  /** Imports a painted pack and sets the PIN. On a new tablet, it copies what an earlier test of this run made. */
  setUp(...options: string[]): Child[] {
    const kept = join(KEPT, [statSync(binary('pawpass')).mtimeMs, ...options].join());
    const untouched = readdirSync(this.home).length === 0;
    if (untouched && existsSync(kept)) {
      copy(kept, this.home);
    } else {
      this.run(['import', this.makePack(...options)]);
      this.run(['pin', 'set'], PIN);
      if (untouched) keep(this.home, kept);
    }
    return this.children();
  }

  async serve(...options: string[]): Promise<Program> {
    const server = this.start(binary('pawpass'), ['serve', ...this.flags, ...options]);
    this.address = await server.printed(/ready (\S+)\n/);
    return server;
  }

  /** Starts the example endpoint and points the tablet at it. */
  async addEndpoint(...options: string[]): Promise<Program> {
    const secret = `whsec_${Buffer.alloc(32, this.home).toString('base64')}`;
    const endpoint = this.start(binary('example-endpoint'), ['-listen', '127.0.0.1:0', ...options], {
      PAWPASS_SECRET: secret,
    });
    this.run(['endpoint', 'add', await endpoint.printed(/ready (\S+)\n/), '--own-secret'], secret);
    return endpoint;
  }

  async fetch(path: string, method = 'GET', body?: object): Promise<Response> {
    const { origin, hash } = new URL(this.address);
    const response = await fetch(origin + path, {
      method,
      body: JSON.stringify(body),
      headers: {
        Authorization: `Bearer ${hash.replace('#token=', '')}`,
        'Pawpass-Teacher': this.teacherToken,
        'Content-Type': 'application/json',
      },
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response;
  }

  /** Calls one route as the teacher. This closes any session that the screen has. */
  async asTeacher(route: string, body?: object): Promise<unknown> {
    const [method, path = ''] = route.split(' ');
    const session = await this.fetch('/api/v1/gate/enter', 'POST', { pin: PIN });
    this.teacherToken = ((await session.json()) as { token: string }).token;
    return (await this.fetch(`/api/v1${path}`, method, body)).json();
  }

  /** The pictures of a child's secret as data: addresses, got as a teacher would get them. */
  async secretOf(child: Child): Promise<string[]> {
    const shown = await this.asTeacher('POST /teacher/enrolment', { child: child.id, mode: 'reshow' });
    const tiles = (shown as { challenge: { pages: Tile[][] } }).challenge.pages.flat();
    const pictures = await Promise.all(tiles.map((tile) => this.look(tile)));
    await this.fetch('/api/v1/teacher/session', 'DELETE');
    return pictures;
  }

  /** Gives one answer for a child with one secret picture, without a screen, and leaves. */
  async answer(child: Child, right: boolean): Promise<void> {
    const secret = this.secrets.get(child.id) ?? (await this.secretOf(child));
    this.secrets.set(child.id, secret);
    const started = await this.fetch('/api/v1/logins', 'POST', { child: child.id });
    const login = (await started.json()) as { id: string; challenge: { pages: Tile[][] } };
    for (const tile of login.challenge.pages.flat()) {
      if (secret.includes(await this.look(tile)) !== right) continue;
      await this.fetch(`/api/v1/logins/${login.id}/answer`, 'POST', { picks: [tile.id] });
      break;
    }
    await this.fetch(`/api/v1/logins/${login.id}`, 'DELETE');
  }

  private async look({ url }: Tile): Promise<string> {
    return `data:image/png;base64,${Buffer.from(await (await this.fetch(url)).arrayBuffer()).toString('base64')}`;
  }

  async close(): Promise<void> {
    for (const program of this.programs.reverse()) await program.stop();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }
}
