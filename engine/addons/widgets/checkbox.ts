import { Actor, Shape, type World } from '../../index.ts';
import { Checkable, type CheckableProps } from './checkable.ts';
import { stylePart } from './theme/part.ts';
import { control, flexBox, withDefaults } from './widget.ts';

/**
 * A box with a tick, and a label after it.
 *
 * @example
 * new Checkbox(stage, { text: 'Remember me' }).on('change', (checked) => console.log(checked));
 */
export class Checkbox extends Checkable {
  /** @internal */
  static override $className = 'Checkbox';

  constructor(parent: Actor | World, props: CheckableProps = {}) {
    // The label is the first child, and stands after the box.
    const row = flexBox({ direction: 'row-reverse', justifyContent: 'flex-end' });
    super(parent, withDefaults('Checkbox', props, control('checkbox'), row), 'checkboxLabel');
    stylePart(this, 'checkbox', { given: props });
    const box = this.addInternalChild(new Actor(this, flexBox({ justifyContent: 'center' })));
    stylePart(box, 'checkboxBox', { source: this });
    stylePart(new Shape(box), 'checkboxMark', { source: this });
  }
}
