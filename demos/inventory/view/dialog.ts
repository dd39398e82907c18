import { Actor, BlurEffect, BoxLayout } from 'troupe-engine';
import { Dialog } from 'troupe-engine/widgets';
import { rarityColors } from '../art/icons.ts';
import type { Item } from '../rules/items.ts';
import type { Context } from './context.ts';
import { itemCard } from './item-card.ts';
import { button, itemTile } from './parts.ts';

/** Shows an item, and what can be done with it, in a modal dialog over the blurred scene. */
export function openItemDialog(context: Context, item: Item): void {
  const { game, words, scene, overlay, shape } = context;
  const dialog = new Dialog(overlay, { accessibleName: words.name(item), borderColor: rarityColors[item.rarity] });
  const picture = itemTile(dialog, item, shape === 'sideways' ? 64 : 140, { placement: { alignSelf: 'center' } });
  picture.animate({ rotationY: 0 }, { from: { rotationY: 90 }, duration: 500 });
  itemCard(context, dialog, item, 'center');

  const choices = new Actor(dialog, { layout: new BoxLayout({ spacing: 8, homogeneous: true }) });
  const choice = (caption: string, act?: () => void) => {
    const choose = () => {
      dialog.close();
      act?.();
    };
    return button(choices, caption, choose, { xExpand: true, height: 44 });
  };
  const inBag = game.bag.has(item);
  choice(words.actions[item.slot ? (inBag ? 'equip' : 'remove') : 'drink'], () => game.use(item)).variant = 'primary';
  if (inBag) choice(words.actions.sell, () => game.sell(item));
  choice(words.actions.close);

  const blur = scene.addEffect(new BlurEffect({ radius: 0 }));
  blur.animate({ radius: 7 });
  // A press beside the dialog closes it too.
  dialog.on(
    'destroy',
    scene.stage.on('pointerdown', ({ target }) => dialog.contains(target) || dialog.close()),
  );
  dialog.on('closed', () => {
    dialog.destroy();
    blur.animate({ radius: 0 }, { duration: 150 }).on('stopped', () => scene.destroyed || scene.removeEffect(blur));
  });
  void dialog.show();
}
