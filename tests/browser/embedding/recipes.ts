import { join } from 'node:path';
import { root } from '../../../tools/entries.ts';
import { examples, usesHost } from '../../manual/pages.ts';
import { openPage } from '../harness/index.ts';
import { writeSharedFile } from '../harness/shared-file.ts';

/** What tells each recipe of docs/embedding.md from the others. */
const RECIPES = {
  overlay: /passThrough/,
  three: /OrbitControls.*getContext/s,
  pixi: /pixi\.js/,
  screen: /offscreen/,
  minimap: /TextureContent/,
};

/** A page that runs a recipe as the manual has it. The recipe's constants become globals, and so does `frames(count)`. */
export async function openRecipe(name: keyof typeof RECIPES, options = {}) {
  const { code } = examples.find(
    ({ page, code }) => page.endsWith('embedding.md') && usesHost(code) && RECIPES[name].test(code),
  );
  const constants = Array.from(code.matchAll(/^const (\w+)/gm), ([, constant]) => constant);
  writeSharedFile(join(root, `.cache/recipes/${name}.ts`), Buffer.from(`${code}export { ${constants} };`));
  const page = await openPage(options);
  await page.evaluate(async (name) => {
    Object.assign(window, await importModule(`/.cache/recipes/${name}.ts`));
    window.frames = async (count = 3) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    };
    await frames();
  }, name);
  return page;
}
