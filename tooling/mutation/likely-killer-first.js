import { relative } from 'node:path';
import { BaseSequencer } from 'vitest/node';

/**
 * A mutant's run ends at the first failure, and neighbouring mutants tend to fail the same test
 * file. So the files that failed when they last ran go first, and then the quickest.
 */
export class LikelyKillerFirst extends BaseSequencer {
  /** @param {import('vitest/node').TestSpecification[]} files */
  async sort(files) {
    const { cache, config } = this.ctx;
    const cost = ({ project, moduleId }) => {
      const last = cache.getFileTestResults(`${project.name}:${relative(config.root, moduleId)}`);
      return last?.failed ? -1 : (last?.duration ?? 0);
    };
    return files.toSorted((a, b) => cost(a) - cost(b));
  }
}
