import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PNG } from 'pngjs';
import { onTestFinished } from 'vitest';

/** A PNG of one colour, which is given as red, green, blue and alpha bytes. */
export function png(width, height, color = [255, 0, 0, 255]) {
  const image = new PNG({ width, height });
  image.data.fill(Buffer.from(color));
  return PNG.sync.write(image);
}

let servers = 0;

/**
 * Serves files on a loopback port until the test ends, without media types. A file is text, bytes, JSON, or a function
 * that gets the response. `requests` lists the paths that were asked for.
 */
export async function serve(files) {
  const requests = [];
  // Loaded files are kept by their address, and a port may come round again.
  const folder = `/${servers++}/`;
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0].slice(folder.length));
    const file = files[path];
    requests.push(path);
    response.setHeader('access-control-allow-origin', '*').setHeader('cache-control', 'no-store');
    if (file === undefined) response.writeHead(404).end();
    else if (typeof file === 'function') file(response);
    else response.end(typeof file === 'string' || ArrayBuffer.isView(file) ? file : JSON.stringify(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`, requests };
}
