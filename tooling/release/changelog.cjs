// How changesets writes a changelog: for users, and so with no commit hashes.

exports.getReleaseLine = async ({ summary }) => `- ${summary.replace(/\n(?!\n)/g, '\n  ')}`;

exports.getDependencyReleaseLine = async (_, updated) =>
  updated.map(({ name, newVersion }) => `- It needs ${name} ${newVersion} or later.`).join('\n');
