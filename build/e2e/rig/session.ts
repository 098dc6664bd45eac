// The appliance's own session, on a virtual screen.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { applianceFile } from './appliance';
import { binary, until } from './program';
import type { Tablet } from './tablet';
import type { Touchscreen } from './touchscreen';
import { nameOf, Window } from './window';

/** Runs the session. It takes the inspector away, so a wrapper notes that and puts it back. */
export async function startSession(tablet: Tablet, screen: Touchscreen, { inspector = true } = {}): Promise<Window> {
  const wrapper = tablet.write(
    '.kiosk',
    `#!/bin/sh
    echo "inspector: \${WEBKIT_INSPECTOR_HTTP_SERVER:-none}"
    [ ! -s ~/.inspector ] || export WEBKIT_INSPECTOR_HTTP_SERVER=$(cat ~/.inspector)
    exec ${binary('pawpass')} ${tablet.flags.join(' ')}`,
  );
  chmodSync(wrapper, 0o700);
  const window = await Window.launch(tablet, screen, 'sh', [applianceFile('pawpass/kiosk/session'), wrapper], {
    inspector,
    env: { PAWPASS_LEFT: join(tablet.home, '.left') },
  });
  tablet.write('.inspector', window.inspector ?? '');
  return window;
}

export const kioskProcess = (window: Window): Promise<number> =>
  until('the kiosk', () => window.processes().find((pid) => nameOf(pid) === 'pawpass'));
