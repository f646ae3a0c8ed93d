// Writes changelogs for users, who know versions and not commits.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replace(/\n(?=.)/g, '\n  ')}`,

  async getDependencyReleaseLine(_changesets, dependencies) {
    if (dependencies.length === 0) return '';
    const needs = dependencies.map(({ name, newVersion }) => `${name} ${newVersion}`);
    return `- Needs ${needs.join(', ')}.`;
  },
};
