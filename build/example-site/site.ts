// A site that logs children in with Pawpass. It keeps its sessions in memory.
// Set ISSUER, CLIENT_ID and CLIENT_SECRET, and PORT if 3000 is taken.
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import * as oidc from 'openid-client';

const { ISSUER = 'http://127.0.0.1:8470', CLIENT_ID = '', CLIENT_SECRET = '', PORT = '3000' } = process.env;
const SITE = `http://localhost:${PORT}`;
const PARENT = 'urn:pawpass:acr:parent';

// Plain HTTP is only for a hub on this machine.
const execute = ISSUER.startsWith('http://127.0.0.1:') ? [oidc.allowInsecureRequests] : [];
const hub = await oidc.discovery(new URL(ISSUER), CLIENT_ID, CLIENT_SECRET, undefined, { execute });
const keys = createRemoteJWKSet(new URL(hub.serverMetadata().jwks_uri ?? ''));

interface Session {
  pending?: { pkceCodeVerifier: string; expectedState: string; expectedNonce: string; buying: boolean };
  child?: { sid: unknown; idToken: string; about: object };
  news?: string;
}
const sessions = new Map<string, Session>();

async function logIn(session: Session, buying: boolean): Promise<URL> {
  const [pkceCodeVerifier, state, nonce] = [oidc.randomPKCECodeVerifier(), oidc.randomState(), oidc.randomNonce()];
  session.pending = { pkceCodeVerifier, expectedState: state, expectedNonce: nonce, buying };
  return oidc.buildAuthorizationUrl(hub, {
    redirect_uri: `${SITE}/callback`,
    scope: 'openid profile',
    code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier),
    code_challenge_method: 'S256',
    state,
    nonce,
    ...(buying && { acr_values: PARENT }),
  });
}

async function finish({ pending }: Session, url: URL): Promise<Session> {
  if (!pending) throw new Error('No login was begun.');
  const tokens = await oidc.authorizationCodeGrant(hub, url, pending);
  const claims = tokens.claims();
  if (!claims || !tokens.id_token) throw new Error('No ID token came.');
  const about = {
    ...(await oidc.fetchUserInfo(hub, tokens.access_token, claims.sub)),
    acr: claims.acr,
    amr: claims.amr,
  };
  // A browser can take acr_values out of the request, so it is the token that counts.
  const news = pending.buying && claims.acr === PARENT ? 'A parent approved the purchase.' : 'Logged in.';
  return { child: { sid: claims.sid, idToken: tokens.id_token, about }, news };
}

async function takeLogout(request: IncomingMessage): Promise<void> {
  const token = new URLSearchParams(await text(request)).get('logout_token') ?? '';
  const { payload } = await jwtVerify(token, keys, {
    issuer: ISSUER,
    audience: CLIENT_ID,
    typ: 'logout+jwt',
    requiredClaims: ['sid', 'events'],
  });
  for (const [id, session] of sessions) if (session.child?.sid === payload.sid) sessions.delete(id);
}

function page({ child, news = '' }: Session): string {
  const escape = (words: string): string => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const body = child
    ? `<pre>${escape(JSON.stringify(child.about, null, 2))}</pre><a href="/buy">Buy a hat</a> <a href="/logout">Log out</a>`
    : '<a href="/login">Log in with Pawpass</a>';
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Example site</title><p>${escape(news)}</p>${body}`;
}

async function serve(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const url = new URL(request.url ?? '/', SITE);
  const id = /(?:^|; )example=([^;]+)/.exec(request.headers.cookie ?? '')?.[1] ?? '';
  const session = sessions.get(id) ?? {};
  // Each step gets a new id, so that nobody can plant one before a login.
  const go = (to: URL | string, next: Session): unknown => {
    const fresh = randomUUID();
    sessions.delete(id);
    sessions.set(fresh, next);
    return response
      .writeHead(303, { Location: String(to), 'Set-Cookie': `example=${fresh}; Path=/; HttpOnly; SameSite=Lax` })
      .end();
  };
  switch (url.pathname) {
    case '/login':
    case '/buy':
      return go(await logIn(session, url.pathname === '/buy'), session);
    case '/callback':
      return go(
        '/',
        await finish(session, url).catch((error: unknown) => {
          if (!(error instanceof oidc.AuthorizationResponseError)) throw error;
          return { child: session.child, news: `Refused: ${error.error}` };
        }),
      );
    case '/logout': {
      const parameters = { id_token_hint: session.child?.idToken ?? '', post_logout_redirect_uri: `${SITE}/` };
      return go(oidc.buildEndSessionUrl(hub, parameters), { news: 'Logged out.' });
    }
    case '/backchannel':
      await takeLogout(request);
      return response.end();
    default:
      return response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'no-store' }).end(page(session));
  }
}

createServer((request, response) => {
  serve(request, response).catch((error: unknown) => {
    response.writeHead(400, { 'Content-Type': 'text/plain' }).end(String(error));
  });
}).listen(Number(PORT), '127.0.0.1', () => console.log(`ready ${SITE}/`));
