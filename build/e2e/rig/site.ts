import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { until } from './program';

type Page = string | ((reply: ServerResponse, body: string) => void);

/** Defines `tell(what, value)`, by which a page says what happened to it. */
const TELL = `<script>const tell = (what, value) => fetch('/tell/' + what, { method: 'POST', body: JSON.stringify(value ?? true) });</script>`;

/** A web site on a loopback port, which remembers what it was sent. */
export class Site {
  readonly pages: Record<string, Page | undefined> = {};
  readonly requests: { path: string; body: string }[] = [];
  private readonly server = createServer((request, reply) => {
    void text(request).then((body) => {
      const path = request.url ?? '';
      this.requests.push({ path, body });
      const page = path.startsWith('/tell/') ? '' : this.pages[path.replace(/\?.*/, '')];
      if (typeof page === 'function') page(reply, body);
      else
        reply
          .writeHead(page === undefined ? 404 : 200, { 'Content-Type': 'text/html; charset=utf-8' })
          .end(TELL + (page ?? ''));
    }, String);
  });
  host = '';
  origin = '';

  static async open(): Promise<Site> {
    const site = new Site();
    await once(site.server.listen(0, '127.0.0.1').unref(), 'listening');
    site.host = `127.0.0.1:${String((site.server.address() as AddressInfo).port)}`;
    site.origin = `http://${site.host}`;
    return site;
  }

  /** Waits for a page to tell something, and forgets it. */
  async told(what: string): Promise<unknown> {
    const found = await until(`a page to tell "${what}"`, () => this.requests.find((r) => r.path === `/tell/${what}`));
    this.requests.splice(this.requests.indexOf(found), 1);
    return JSON.parse(found.body);
  }

  close(): void {
    this.server.close().closeAllConnections();
  }
}
