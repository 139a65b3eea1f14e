import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { scratchFolder } from './scratch.js';

/**
 * Starts an empty registry on loopback, with no uplink. Under `env`, npm, pnpm and changesets know
 * of no other registry, and of none of the user's tokens.
 */
export async function startRegistry() {
  const folder = scratchFolder();
  const server = await runServer({
    self_path: folder,
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '@coll/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const host = `127.0.0.1:${server.address().port}`;
  const url = `http://${host}/`;
  const userconfig = join(folder, 'npmrc');
  writeFileSync(userconfig, `@coll:registry=${url}\n//${host}/:_authToken=rehearsal\n`);
  const inherited = Object.keys(process.env).filter((name) =>
    /^(npm_config_|actions_id_token_)/i.test(name),
  );

  return {
    env: {
      ...Object.fromEntries(inherited.map((name) => [name, undefined])),
      npm_config_registry: url,
      npm_config_userconfig: userconfig,
      npm_config_cache: join(folder, 'cache'),
    },
    /** By version. */
    async manifestsOf(name) {
      const response = await fetch(`${url}@coll/${name}`);
      return (await response.json()).versions ?? {};
    },
    close: () => void server.close(),
  };
}
