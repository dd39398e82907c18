import { Flipbook } from '../../../facade/flipbook.ts';
import { loadAssets } from '../../../features/assets/index.ts';
import { integerType } from '../../../values/value-type.ts';
import type { Definition } from '../definition.ts';
import { acceptKeys, type ScriptTypes } from '../script-type.ts';
import { addressOf } from './contents.ts';

/** Sets the frames, at once or when their sheet has loaded, and then the index that counts in them. */
function finish(definition: Definition, flipbook: Flipbook): void {
  const [frame, animation] = [definition.find('frame'), definition.at('animation')];
  const index = frame?.as(integerType({ min: 0 }));
  const seek = () => frame?.guard(() => definition.set({ frame: index }));
  if (!definition.find('sheet') && !animation.given) {
    seek();
    return;
  }
  const url = addressOf(definition.at('sheet'));
  const name = animation.given ? animation.text : undefined;
  const loops = definition.flag('loop');
  async function load(): Promise<void> {
    const { sheet } = await loadAssets({ sheet: { url, type: 'sprite-sheet' } });
    if (flipbook.destroyed) return;
    const { frames, loop } = animation.guard(() => sheet.animation(name));
    definition.set({ frames, loop: loops ?? loop });
    seek();
  }
  definition.load.onCommit.push(() => definition.load.pendingImages.push(load()));
}

/** `Flipbook`, which Clutter does not have. */
export const flipbookTypes: ScriptTypes = {
  Flipbook: {
    class: Flipbook,
    keys: {
      ...acceptKeys('animation frame sheet'),
      frames: (field) => ({ frames: field.items().map((item) => item.definition.object) }),
    },
    finish,
  },
};
