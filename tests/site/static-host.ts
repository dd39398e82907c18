import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** The file of a folder that a path names, if the folder is served at `base`. */
export const fileAt = (folder: string, base: string, path: string) =>
  path.startsWith(base) ? join(folder, path.slice(base.length).replace(/(^|\/)$/, '$1index.html')) : '';

/** Serves a folder's files below a path on loopback, as the plainest host does: it has no rewrites and no fallback. */
export async function serveFolder(folder: string, base: string) {
  const server = createServer(async ({ url }, response) => {
    const file = fileAt(folder, base, new URL(url, 'file:').pathname);
    const content = await readFile(file).catch(() => undefined);
    response.writeHead(content ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
    response.end(content);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`, close: () => server.close() };
}
