import { type Actor, Text, type TextProps, type World } from '../../index.ts';
import { stylePart } from './theme/part.ts';
import { withDefaults } from './widget.ts';

/**
 * A text in the theme's font and colour. It wraps, and screen readers read it.
 *
 * @example
 * new Label(dialog, { text: 'Your progress will be lost.' });
 */
export class Label extends Text {
  /** @internal */
  static override $className = 'Label';

  constructor(parent: Actor | World, props: TextProps = {}) {
    super(parent, withDefaults<TextProps>('Label', props, { role: 'paragraph', wrap: true } as TextProps));
    stylePart(this, 'label', { given: props });
  }
}

/** Has a widget's label say a text. A label without one takes no room. */
export function showText(label: Text, text: string): void {
  label.set({ text, visible: text !== '' });
}
