// The files that "pawpass kiosk enable" installs, and stand-ins for the system that they would drive.
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Tablet } from './tablet';

export const applianceFile = (name: string): string =>
  fileURLToPath(new URL(`../../../app/internal/appliance/files/etc/${name}`, import.meta.url));

/** Where the stand-ins write what they were asked. */
export const callsFile = (tablet: Tablet): string => join(tablet.home, '.calls');

const STAND_INS = {
  pactl: `case $1 in
    get-sink-volume) echo "Volume: mono: 32768 / $(cat ~/.volume 2>/dev/null || echo 50%) / -18.06 dB" ;;
    set-sink-volume) echo "$3" > ~/.volume ;;
  esac`,
  amixer: 'exit 1',
  systemctl: '',
  udiskie: '',
  'dbus-update-activation-environment': '',
};

/** A PATH on which no test can change the volume or the power of the machine that runs it. */
export function standIns(tablet: Tablet): string {
  const folder = join(tablet.home, '.stand-ins');
  mkdirSync(folder, { recursive: true });
  for (const [name, script] of Object.entries(STAND_INS)) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho ${name} "$@" >> ${callsFile(tablet)}\n${script}\n`, {
      mode: 0o755,
    });
  }
  return folder + delimiter + (process.env.PATH ?? '');
}
