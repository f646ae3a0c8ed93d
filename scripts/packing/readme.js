// A package's README is written to be read in the repository. This makes it right in a tarball.
import { posix } from 'node:path';
import { pathOf } from '../packages.js';

// The paragraph that says so, and the block after it that shows how to pack from a clone.
const NOT_PUBLISHED = /^(?:.+\n)*.*not published yet.*\n(?:.+\n)*\n(?:```sh\n[^`]*```\n\n)?/im;
const RELATIVE_LINK = /!?\[([^\]]+)\]\((?!#|[a-z]+:)([^)]+)\)/g;
const CODE_BLOCK = /(^```.*?^```$)/ms;

function relink(prose, name, repository) {
  return prose.replace(RELATIVE_LINK, (link, text, target) => {
    const path = posix.join(pathOf(name), target);
    if (!repository) return `${text} (\`${path}\` in the repository)`;
    const isImage = link.startsWith('!');
    const url = `${repository.url}/${isImage ? 'raw' : 'blob'}/${repository.commit}/${path}`;
    return link.replace(`](${target})`, `](${url})`);
  });
}

/**
 * Puts `installLine`, if there is one, in place of the notice that the package is not published. Links
 * go to the packed commit, so that they describe this version. With no `repository`, they become words.
 */
export function packedReadme(markdown, { name, installLine, repository }) {
  return markdown
    .replace(NOT_PUBLISHED, installLine ? `\`\`\`sh\n${installLine}\n\`\`\`\n\n` : '')
    .split(CODE_BLOCK)
    .map((part) => (part.startsWith('```') ? part : relink(part, name, repository)))
    .join('');
}
