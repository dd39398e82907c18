import { Actor, createStage, Flipbook, loadAssets, Text, unloadAssets } from 'troupe-engine';

/** Loads one asset of each kind and shows them, on a page or in a worker. Returns what can be told without pixels. */
export async function showAssets(canvas, baseUrl) {
  const stage = await createStage({ canvas, width: 400, height: 300, clock: 'manual', backgroundColor: 'white' });
  const manifest = { logo: 'logo', hero: 'hero.json', code: 'code.woff2' } as const;
  const { logo, hero, code } = await loadAssets(manifest, { baseUrl });
  new Actor(stage, { content: logo as never });
  new Flipbook(stage, { x: 100 }).play(hero.animation());
  const label = new Text(stage, { y: 100, text: 'iiiii', font: '20px code' });
  stage.tick(0);
  const { fonts } = globalThis.document ?? globalThis;
  const [width, added] = [label.allocation.width, fonts.has(code)];
  const failure = await loadAssets({ broken: 'broken.png' }, { baseUrl }).catch(({ message }) => message);
  unloadAssets(manifest, { baseUrl });
  return { width, added, removed: !fonts.has(code), failure };
}
