import { Actor, type ActorProps, BoxLayout, ClickAction, Text, type TextProps } from 'troupe-engine';
import { Button, type ButtonProps } from 'troupe-engine/widgets';
import { fonts, palette } from '../../shell/index.ts';
import { itemArt, plateLook } from '../art/icons.ts';
import type { Item } from '../rules/items.ts';

/** Takes all the room that its parent gives. */
export const fill = { xExpand: true, yExpand: true } as const;

/** Takes the width that its parent gives, and no spare height. */
export const wide = { xExpand: true, yExpand: false } as const;

/** The look of whatever floats above the valley. */
export const glass = { backgroundColor: '#111324e6', borderColor: palette.line, borderWidth: 1, cornerRadius: 16 };

/** Lays its children out along the line of reading. */
export const row = (parent: Actor, spacing: number, props?: ActorProps) =>
  new Actor(parent, { layout: new BoxLayout({ spacing }), ...props });

/** Lays its children out downward. */
export const column = (parent: Actor, spacing: number, props?: ActorProps) =>
  new Actor(parent, { layout: new BoxLayout({ orientation: 'vertical', spacing }), ...props });

/** Text in the body font. */
export const label = (parent: Actor, text: string, props?: ActorProps & Partial<TextProps>) =>
  new Text(parent, { text, color: palette.text, font: `13px ${fonts.body}`, lineHeight: 1.35, ...props });

/** Gives a square actor an item's picture, on the plate of its rarity. */
export function paintItem(tile: Actor, item: Item, size: number): Actor {
  const inset = Math.round(size / 10);
  const side = size - 2 * inset;
  const content = itemArt(item.kind, item.material, 'icon');
  new Actor(tile, { x: inset, y: inset, width: side, height: side, content });
  return tile.set({ ...plateLook(item.rarity), cornerRadius: size / 7, pivot: [0.5, 0.5] });
}

/** A new actor that shows an item. */
export const itemTile = (parent: Actor, item: Item, size: number, props?: ActorProps): Actor =>
  paintItem(new Actor(parent, { width: size, height: size, ...props }), item, size);

/** Makes an actor a control that lights up under the pointer, shows the focus, and calls `onClick`. */
export function control(actor: Actor, onClick: () => void): void {
  actor.set({
    role: 'button',
    cursor: 'pointer',
    pivot: [0.5, 0.5],
    transition: { duration: 120, properties: ['borderWidth', 'borderColor', 'scale'] },
    styles: {
      hovered: { borderColor: palette.text },
      focusVisible: { borderColor: palette.text, borderWidth: 2 },
      pressed: { scale: 0.95 },
    },
  });
  actor.addAction(new ClickAction()).on('clicked', onClick);
}

/** A button that calls `onClick`. */
export function button(parent: Actor, text: string, onClick: () => void, props?: ButtonProps): Button {
  const made = new Button(parent, {
    text,
    height: 38,
    padding: [0, props?.xExpand || props?.width ? 4 : 12],
    ...props,
  });
  made.on('clicked', onClick);
  return made;
}
