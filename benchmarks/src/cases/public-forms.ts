// TypeIDs, prefixed IDs and opaque IDs, as a server makes, checks and converts them.
import { type Case, type Cases, consume, cycle, onServer, using } from './define.js';
import { mid, uuidV7 } from './ours.js';

/** What each TypeID library calls the four things that a server does. */
interface TypeIds {
  readonly generate: () => string;
  readonly isValid: (id: string) => boolean;
  readonly parse: (id: string) => string;
  readonly format: (uuid: string) => string;
}

const TYPEID_LIBRARIES: Record<string, () => Promise<TypeIds>> = {
  typeidScheme: async () => (await mid()).typeidScheme('user'),
  async 'typeid-js'() {
    const { fromString, fromUUID, toUUID, typeidUnboxed } = await import('typeid-js');
    return {
      generate: () => typeidUnboxed('user'),
      // It has no check that does not throw.
      isValid: (id) => Boolean(fromString(id, 'user')),
      parse: (id) => toUUID(id as Parameters<typeof toUUID>[0]),
      format: (uuid) => fromUUID(uuid, 'user'),
    };
  },
  async 'uniku TypeID'() {
    const { typeid } = await import('uniku/typeid');
    return {
      generate: () => typeid('user'),
      isValid: (id) => typeid.isValid(id) && id.startsWith('user_'),
      parse: typeid.toUuid,
      format: (uuid) => typeid.fromUuid('user', uuid),
    };
  },
};

/** Text as it comes from a request or a driver: flat, whoever made it. */
export const received = (text: string): string => JSON.parse(JSON.stringify(text));

const ROWS_IN_A_RESPONSE = 100;

const TYPEID_JOBS: Record<string, (library: TypeIds) => () => unknown> = {
  generate: ({ generate }) => generate,
  parse: ({ generate, parse }) => cycle(() => received(generate()), parse),
  format: ({ format, generate, parse }) => cycle(() => received(parse(generate())), format),
  'one request'({ format, generate, isValid, parse }) {
    const rows = Array.from({ length: ROWS_IN_A_RESPONSE }, () => received(parse(generate())));
    return cycle(
      () => received(generate()),
      (id) => [isValid(id) && consume(parse(id)), rows.map((uuid) => consume(format(uuid)))],
    );
  },
};

export const typeIdCase = (library: string, job: string): string => `${library}, ${job}`;

function checking(spoil: (id: string) => string): Case {
  return using(mid, async ({ withPrefix }) => {
    const { generate, isValid } = withPrefix('usr', await uuidV7());
    return cycle(() => received(spoil(generate())), isValid);
  });
}

async function opaque() {
  const [{ opaqueScheme }, keys] = [await import('@ids/opaque'), await uuidV7()];
  return opaqueScheme('order', keys, 'a secret for benchmarks, and nothing else');
}

export const AES_BLOCK = 'one block of a reused node:crypto cipher';

export const PUBLIC_FORMS: Cases = {
  ...Object.fromEntries(
    Object.entries(TYPEID_LIBRARIES).flatMap(([library, load]) =>
      Object.entries(TYPEID_JOBS).map(([job, make]) => [
        typeIdCase(library, job),
        using(load, make),
      ]),
    ),
  ),
  'prefixed isValid, good text': checking((id) => id),
  // Spoilt at its end, so that it is refused as late as can be.
  'prefixed isValid, bad text': checking((id) => `${id.slice(0, -1)}!`),
  'opaque format': using(opaque, (m) => cycle(() => received(m.parse(m.generate())), m.format)),
  'opaque parse': using(opaque, (m) => cycle(() => received(m.generate()), m.parse)),
  [AES_BLOCK]: onServer(async () => {
    const { createCipheriv, randomBytes } = await import('node:crypto');
    const cipher = createCipheriv('aes-256-ecb', randomBytes(32), null).setAutoPadding(false);
    return cycle(
      () => randomBytes(16),
      (block) => cipher.update(block),
    );
  }),
};
