import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../../tools/entries.ts';

/** Writes a file unless it has these bytes, and in one step, because another test's server or browser may be reading it. */
export function writeSharedFile(file: string, bytes: Uint8Array): void {
  if (existsSync(file) && readFileSync(file).equals(bytes)) return;
  mkdirSync(dirname(file), { recursive: true });
  const draft = join(root, '.cache', `draft-${randomUUID()}`);
  writeFileSync(draft, bytes);
  renameSync(draft, file);
}
