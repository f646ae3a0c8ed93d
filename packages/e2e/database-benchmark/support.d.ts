export interface Server {
  readonly url: string;
  readonly stop: () => Promise<void>;
}

export function startMySql(...serverFlags: string[]): Promise<Server>;
export function startPostgres18(...serverFlags: string[]): Promise<Server>;

export const E2E: string;
export const ROOT: string;
/** A new folder in the one that IDS_E2E_FOLDER names. */
export function folderWith(): string;
/** The path of Node 24. */
export function tool(name: 'node'): string;
