import { Actor, BindConstraint, BinLayout, BlurEffect, BoxLayout, TapAction } from 'troupe-engine';
import { rarityColors } from '../art/icons.ts';
import type { Item } from '../rules/items.ts';
import type { Context } from './context.ts';
import { itemCard } from './item-card.ts';
import { button, column, glass, itemTile, wide } from './parts.ts';

/** A backdrop that keeps the pointer from the scene. Escape, or a tap beside its child, calls `close`. */
export function backdrop({ overlay }: Context, close: () => void): Actor {
  const constraints = [new BindConstraint({ source: overlay, coordinate: 'size' })];
  const actor = new Actor(overlay, { constraints, layout: new BinLayout() });
  actor.addAction(new TapAction()).on('tap', ({ event }) => event.target === actor && close());
  actor.on('keydown', ({ key }) => key === 'Escape' && close());
  return actor;
}

/** Shows an item, and what can be done with it, in a modal dialog over the blurred scene. */
export function openItemDialog(context: Context, item: Item): void {
  const { game, words, scene, shape } = context;
  const blur = scene.addEffect(new BlurEffect({ radius: 0 }));
  blur.animate({ radius: 7 });
  const close = () => {
    veil.destroy();
    blur.animate({ radius: 0 }, { duration: 150 }).on('stopped', () => scene.destroyed || scene.removeEffect(blur));
  };
  const veil = backdrop(context, close);
  veil.animate({ backgroundColor: '#06061288' });

  const look = { ...glass, backgroundColor: '#111324', borderColor: rarityColors[item.rarity], cornerRadius: 20 };
  const dialog = column(veil, 0, { ...look, width: 320, xExpand: false, pivot: [0.5, 0.5], reactive: true });
  dialog.set({ role: 'dialog', accessibleName: words.name(item), focusScope: true });
  dialog.animate({ scale: 1, opacity: 1 }, { from: { scale: 0.88, opacity: 0 }, easing: 'ease-out-back' });
  const picture = itemTile(dialog, item, shape === 'sideways' ? 64 : 140, { marginTop: 22 });
  picture.animate({ rotationY: 0 }, { from: { rotationY: 90 }, duration: 500 });
  itemCard(context, dialog, item, 'center');

  const layout = new BoxLayout({ spacing: 8, homogeneous: true });
  const choices = new Actor(dialog, { ...wide, layout, margin: [4, 18, 18] });
  const choice = (caption: string, act?: () => void) => {
    const choose = () => {
      close();
      act?.();
    };
    return button(choices, caption, choose, { xExpand: true, height: 44 });
  };
  const inBag = game.bag.has(item);
  choice(words.actions[item.slot ? (inBag ? 'equip' : 'remove') : 'drink'], () => game.use(item)).variant = 'primary';
  if (inBag) choice(words.actions.sell, () => game.sell(item));
  choice(words.actions.close);
}
