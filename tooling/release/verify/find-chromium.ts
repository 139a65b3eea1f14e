import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The browser that `CHROMIUM_PATH` names, or else the first on the `PATH`. */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find((file) => existsSync(file));
  if (found) return found;
  throw new Error(
    `Cannot find Chromium ${CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : 'on the PATH'}: install it ` +
      '(on Debian, `apt-get install chromium`), or set CHROMIUM_PATH to a Chromium or Chrome binary',
  );
}
