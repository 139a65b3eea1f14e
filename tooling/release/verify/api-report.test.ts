import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, it, onTestFinished } from 'vitest';
import { entryPointsOf, PACKAGES } from '../packages.js';

/** The public and protected declarations that a `.d.ts` file exports, and those that they need. */
function extractApi(types) {
  const folder = mkdtempSync(join(tmpdir(), 'coll-api-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const projectFolder = dirname(dirname(types));
  const compilerOptions = { target: 'es2022', module: 'preserve', types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: folder,
      },
    },
  });
  Extractor.invoke(config, { messageCallback: (message) => (message.handled = true) });
  const [, code] = /^```ts$(.*)^```$/ms.exec(readFileSync(join(folder, 'report.api.md'), 'utf8'));
  // The comments only say what is documented, which is no part of the promise.
  return `${code.replace(/^ *\/\/.*\n/gm, '').trim()}\n`;
}

it.for(PACKAGES.flatMap(entryPointsOf))(
  '$specifier has the API in its report (after a deliberate change, run `npm run api`)',
  async ({ specifier, types }) => {
    const name = specifier.replace('@coll/', '').replaceAll('/', '-');
    await expect(extractApi(types)).toMatchFileSnapshot(`../api/${name}.api.txt`);
  },
);
