import { createHash } from 'node:crypto';
import { expect, PIN, test } from './fixtures';
import { Classroom, HOME } from './rig/classroom';
import { binary, until } from './rig/program';
import { Site } from './rig/site';
import { Tablet } from './rig/tablet';

const VERIFIER = 'a-verifier-that-is-at-least-forty-three-letters-long';

test('a site that is opened from the shelf signs the child in, and is told when they leave', async ({ tablet }) => {
  const [hub, site] = [new Tablet(), await Site.open()];
  try {
    const [child] = hub.setUp('-faces', '12');
    const redirect_uri = `${site.origin}/back`;
    const addresses = ['--redirect', redirect_uri, '--backchannel-logout', `${site.origin}/out`];
    const client = hub.run(['clients', 'add', '--name', 'Sums', ...addresses]);
    const options = ['--listen', '127.0.0.1:0', '--allow-private', '127.0.0.1'];
    const issuer = await hub.start(binary('pawpass'), ['hub', ...hub.flags, ...options]).printed(/ready (\S+)\n/);
    const { url, code } = hub.run(['hub', 'pair', '--class', child.classes[0]]);
    tablet.run(['pin', 'set'], PIN);
    tablet.run(['pair', url, code]);

    const request = new URLSearchParams({
      client_id: client.client_id,
      redirect_uri,
      response_type: 'code',
      scope: 'openid',
      code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
      code_challenge_method: 'S256',
    });
    site.pages['/'] = `<script>location = '${issuer}/openid/authorize?${request}'</script>`;
    site.pages['/back'] = site.pages['/out'] = '';
    const room = await Classroom.open(tablet, [child]);
    await room.logIn(child);
    await room.window.tap('Sums');
    const back = await until('the code', () => site.requests.find(({ path }) => path.startsWith('/back?')));
    const given = new URL(back.path, site.origin).searchParams.get('code');
    const grant = { grant_type: 'authorization_code', code: given, code_verifier: VERIFIER };
    const body = new URLSearchParams({ ...client, ...grant, redirect_uri });
    const tokens = await (await fetch(`${issuer}/openid/token`, { method: 'POST', body })).json();
    expect(JSON.parse(Buffer.from(tokens.id_token.split('.')[1], 'base64url').toString()).amr).toEqual(['pic']);

    await room.screen.tap(HOME.topLeft);
    await until('the logout', () => site.requests.some(({ body }) => body.startsWith('logout_token=')));
  } finally {
    await hub.close();
  }
});
