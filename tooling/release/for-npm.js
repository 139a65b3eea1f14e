// What a package's README and manifest must say on npm, where the rest of the repository is not.

import { posix } from 'node:path';

/** @typedef {{ url: string, commit: string }} Repository */

/**
 * The repository that a GitHub workflow runs in. Nothing in the tree names one.
 * @param {NodeJS.ProcessEnv} env
 * @returns {Repository | undefined}
 */
export function repositoryOf({ GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA }) {
  if (!GITHUB_REPOSITORY) return undefined;
  const url = `${GITHUB_SERVER_URL || 'https://github.com'}/${GITHUB_REPOSITORY}`;
  return { url, commit: GITHUB_SHA || 'HEAD' };
}

/** Code comes first, so that nothing inside it is taken for a link. */
const CODE_OR_LINK = /```[^]*?```|`[^`]*`|(!?)\[([^\]]*)\]\((?!#|\w+:)([^)#]+)(#[^)]*)?\)/g;
const UNPUBLISHED_PARAGRAPH = /^(?:.+\n)*.*not\s+published\s+yet.*\n(?:.+\n)*/m;

/**
 * @param {string} markdown
 * @param {string} name the package's folder
 * @param {Repository} [repository] without one, a link becomes the path of its page
 */
export function readmeForNpm(markdown, name, repository) {
  return markdown
    .replace(UNPUBLISHED_PARAGRAPH, `\`\`\`sh\nnpm install @coll/${name}\n\`\`\`\n`)
    .replace(CODE_OR_LINK, (match, image, text, target, fragment = '') => {
      if (target === undefined) return match;
      const path = posix.join('packages', name, target);
      if (!repository) return `${text} (\`${path}\` in coll's repository)`;
      const { url, commit } = repository;
      return `${image}[${text}](${url}/${image ? 'raw' : 'blob'}/${commit}/${path}${fragment})`;
    });
}

/**
 * A package requires the core that it was built and tested with, or a later one.
 * @param {Record<string, any>} manifest
 * @param {string} name the package's folder
 * @param {string} coreVersion
 * @param {Repository} [repository] trusted publishing refuses a package that does not name it
 */
export function manifestForNpm(manifest, name, coreVersion, repository) {
  const { dependencies } = manifest;
  return {
    ...manifest,
    scripts: undefined,
    devDependencies: undefined,
    dependencies: dependencies && { ...dependencies, '@coll/core': `^${coreVersion}` },
    repository: repository && {
      type: 'git',
      url: `git+${repository.url}.git`,
      directory: `packages/${name}`,
    },
  };
}
