import { Actor, type ActorProps, BinLayout, BoxLayout, ClickAction, Text } from 'troupe-engine';
import { fonts, palette } from '../shell/index.ts';

/** Tells the user, and a screen reader, what has just happened. */
export type Say = (message: string) => void;

/** Takes all the room that its parent gives. */
export const fill = { xExpand: true, yExpand: true } as const;

/** A line of text. */
export const label = (parent: Actor, text: string, color: string = palette.text): Text =>
  new Text(parent, { text, color, font: `15px ${fonts.body}`, ellipsize: 'end' });

/** A titled region. Returns the area under its title. */
export function region(parent: Actor, title: string, hint: string, placement: { column: number; row: number }): Actor {
  const layout = new BoxLayout({ orientation: 'vertical', spacing: 2 });
  const look = { backgroundColor: palette.surface, cornerRadius: 14, clipToAllocation: true };
  const card = new Actor(parent, { ...fill, ...look, layout, role: 'region', accessibleName: title });
  card.set({ placement, minWidth: 0, naturalWidth: 0, minHeight: 0, naturalHeight: 0 });
  const line = { xAlign: 'start', wrap: true } as const;
  new Text(card, {
    ...line,
    text: title,
    font: `20px ${fonts.display}`,
    color: palette.text,
    margin: [12, 14, 0],
    role: 'heading',
    accessibleState: { level: 2 },
  });
  new Text(card, {
    ...line,
    text: hint,
    font: `13px ${fonts.body}`,
    color: palette.muted,
    margin: [0, 14],
    role: 'paragraph',
  });
  return new Actor(card, { ...fill, layout: new BinLayout(), margin: 12, minWidth: 0, minHeight: 0, naturalHeight: 0 });
}

/** Fills an area with a box that is at least `side` both ways, and is scaled down where the area is smaller. */
export function shrinkToFit(area: Actor, side: number): Actor {
  const box = new Actor(area, { x: 0, y: 0, ignoreLayout: true, layout: new BinLayout() });
  area.on('allocation-changed', () => {
    const { width, height } = area;
    const scale = Math.max(0.1, Math.min(1, width / side, height / side));
    box.set({ scale, width: width / scale, height: height / scale });
  });
  return box;
}

/** Makes an actor a control that lights up under the pointer and calls `onClick`. */
export function control(actor: Actor, onClick: () => void, props: ActorProps = {}): ClickAction {
  actor.set({
    role: 'button',
    cursor: 'pointer',
    borderColor: palette.amber,
    transition: { duration: 120, properties: ['borderWidth', 'opacity'] },
    styles: { hovered: { borderWidth: 2 }, pressed: { opacity: 0.7 } },
    ...props,
  });
  const click = actor.addAction(new ClickAction());
  click.on('clicked', onClick);
  return click;
}
