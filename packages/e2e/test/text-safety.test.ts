// Every cell of the table in docs/databases.md of where an ID's text is safe.
import { withPrefix } from '@ids/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { draw } from '#testing';
import { launchChromium } from '../support/browser.js';
import { databasesSection, SCHEMES, tableOf } from '../support/keys.js';

// The rarest failure, "--" in an ordered short ID, comes in about one ID of 400.
const COUNT = 10_000;
/** RFC 1123, in lower case, as Kubernetes asks and as DNS needs to tell two names apart. */
const DNS_LABEL = /^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/;

let browser;
let page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser.close());

function survivesUrl(id) {
  const url = new URL(`https://example.com/${id}?id=${id}`);
  const copies = [encodeURIComponent(id), url.pathname.slice(1), url.searchParams.get('id')];
  return copies.every((copy) => copy === id);
}

/** Whether changing the case of one letter gives another ID, and not just another spelling. */
function hasTwin(id, { isValid, from }) {
  return [...id].some((character, at) =>
    [character.toLowerCase(), character.toUpperCase()]
      .map((changed) => id.slice(0, at) + changed + id.slice(at + 1))
      .some((text) => text !== id && isValid(text) && from(text) !== id),
  );
}

/** Runs in the browser. */
function areSelectors(ids) {
  const element = document.createElement('p');
  try {
    return ids.every((id) => Object.assign(element, { id }).matches(`#${id}`));
  } catch {
    return false;
  }
}

const CHECKS = {
  URL: (ids) => ids.every(survivesUrl),
  'disk that ignores case': (ids, scheme) => !ids.slice(0, 200).some((id) => hasTwin(id, scheme)),
  'DNS or Kubernetes label': (ids) => ids.every((id) => DNS_LABEL.test(id)),
  'CSS #id': (ids) => page.evaluate(areSelectors, ids),
  'firewall that refuses --': (ids) => !ids.some((id) => id.includes('--')),
};

async function cellsFor(scheme) {
  const ids = draw(scheme.generate, COUNT);
  const cells = {};
  for (const [place, isSafe] of Object.entries(CHECKS)) {
    cells[place] = (await isSafe(ids, scheme)) ? 'yes' : 'no';
  }
  return cells;
}

const TABLE = tableOf(databasesSection('Where text is safe'));
const NAME_IN_TABLE = { UUIDv7: 'UUID', UUIDv6: 'UUID', 'ordered Pikaid': 'Pikaid' };

describe.each(Object.keys(SCHEMES))('%s', (kind) => {
  const { ID: _, ...cells } = TABLE.find(({ ID }) =>
    ID.split(', ').includes(NAME_IN_TABLE[kind] ?? kind),
  );

  it('is as safe as the table says', async () => {
    expect(await cellsFor(SCHEMES[kind]())).toEqual(cells);
  });

  it('with a prefix, is safe in CSS and not in DNS', async () => {
    expect(await cellsFor(withPrefix('usr', SCHEMES[kind]()))).toEqual({
      ...cells,
      'CSS #id': 'yes',
      'DNS or Kubernetes label': 'no',
    });
  });
});
