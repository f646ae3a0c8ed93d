import { hex } from '../codecs/bytes.js';

const ESCAPE = /\\(\\|[0-7]{3})/g;

/**
 * PostgreSQL's nested rows and arrays hold bytes as text, in the form that `bytea_output` names.
 * Anything else is left for the scheme to check.
 */
export function readBytea(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (value.startsWith('\\x')) return hex.decode(value.slice(2));
  const text = value.replace(ESCAPE, (_, code) =>
    code === '\\' ? code : String.fromCharCode(Number.parseInt(code, 8)),
  );
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
