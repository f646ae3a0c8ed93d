// The repository has the types of Node 20, which lacks this module.
declare module 'node:sqlite' {
  export class DatabaseSync {
    constructor(path: string);
    exec(sql: string): void;
    prepare(sql: string): { get(): Record<string, unknown> };
    close(): void;
  }
}
