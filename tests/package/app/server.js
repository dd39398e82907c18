// Imports every entry point as a server would, noting each browser global that is read, and then runs the scene.
import { runScene } from './scene.js';

const read = [];
const globals = 'window document navigator location matchMedia requestAnimationFrame OffscreenCanvas HTMLElement Image';
for (const name of globals.split(' ')) {
  Object.defineProperty(globalThis, name, { configurable: true, get: () => void read.push(name) });
}
const troupe = await import('troupe-engine');
await import('troupe-engine/page');
await import('troupe-engine/inspector');
await import('troupe-engine/widgets');
console.log(JSON.stringify({ read: [...read], ...(await runScene(troupe)) }));
