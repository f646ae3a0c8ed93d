// The schema files that the tests of @ids/drizzle give to drizzle-kit, as source.
const importsFor = (dialect) => `
  import { idColumn } from '@ids/drizzle/${dialect}';
  import { createScheme, typeidScheme, withPrefix } from '@ids/monotonic-id';
  import * as pikaid from '@ids/pikaid';
  import * as shortId from '@ids/short-id';
  import * as orm from 'drizzle-orm';
  import { ${dialect}Table as table, text } from 'drizzle-orm/${dialect}-core';`;

const DEFAULT_STORAGE = { pg: 'uuid', mysql: 'bytes', sqlite: 'text' };

/** A user's key is a UUID, and a post's is not, so it has the default where a user's is `'uuid'`. */
function tablesFor(dialect, storage) {
  const [users, posts] = [`users_${storage}`, `posts_${storage}`];
  const ofUser = storage === DEFAULT_STORAGE[dialect] ? '' : `storage: '${storage}'`;
  const ofPost = storage === 'uuid' ? '' : ofUser;
  return `
    export const ${users} = table('${users}', {
      id: idColumn(userId, { ${ofUser} }).primaryKey().$defaultFn(userId.generate),
    });
    export const ${posts} = table('${posts}', {
      id: idColumn(postId, { ${ofPost} }).primaryKey().$defaultFn(postId.generate),
      ownerId: idColumn(userId, { name: 'owner_id', ${ofUser} }).references(() => ${users}.id),
    });
    export const defaults_${storage} = table('defaults_${storage}', {
      note: text(),
      ownerId: idColumn(userId, { name: 'owner_id', ${ofUser} }).default(NOBODY),
      ${dialect === 'pg' ? `readers: idColumn(userId, { ${ofUser} }).array().default([NOBODY]),` : ''}
    });`;
}

const RELATIONS = {
  '0.45': (storages) =>
    storages
      .map((storage) =>
        `
          export const of_users_$ = orm.relations(users_$, ({ many }) => ({
            posts: many(posts_$),
            defaults: many(defaults_$),
          }));
          export const of_defaults_$ = orm.relations(defaults_$, ({ one }) => ({
            owner: one(users_$, { fields: [defaults_$.ownerId], references: [users_$.id] }),
          }));
          export const of_posts_$ = orm.relations(posts_$, ({ one }) => ({
            owner: one(users_$, { fields: [posts_$.ownerId], references: [users_$.id] }),
          }));`.replaceAll('$', storage),
      )
      .join(''),
  '1.0'(storages) {
    const forEach = (source) => storages.map((storage) => source.replaceAll('$', storage)).join();
    return `export const relations = orm.defineRelations({ ${forEach('users_$, posts_$, defaults_$')} }, (r) => ({
      ${forEach(`users_$: {
          posts: r.many.posts_$(),
          defaults: r.many.defaults_$({ from: r.users_$.id, to: r.defaults_$.ownerId }),
        },
        posts_$: { owner: r.one.users_$({ from: r.posts_$.ownerId, to: r.users_$.id }) }`)} }));`;
  },
};

/** Users and their posts, once for each storage. */
export const blogSchema = (dialect, storages, version = '0.45') => `
  ${importsFor(dialect)}
  export const userId = typeidScheme('user');
  export const NOBODY = userId.from('user_01h455vb4pex5vsknk084sn02q');
  export const postId = withPrefix('post', shortId.createScheme({ ordered: true }));
  // With none of our columns, to show what Drizzle does by itself.
  export const plain = table('plain', { note: text() });
  ${storages.map((storage) => tablesFor(dialect, storage)).join('\n')}
  ${RELATIONS[version](storages)}`;
