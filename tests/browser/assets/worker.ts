import { showAssets } from './scene.ts';

self.onmessage = async ({ data: { canvas, baseUrl } }) => {
  const result = await showAssets(canvas, baseUrl).catch(String);
  requestAnimationFrame(() => requestAnimationFrame(() => self.postMessage(result)));
};
