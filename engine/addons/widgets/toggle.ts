import { Actor, type World } from '../../index.ts';
import { Checkable, type CheckableProps } from './checkable.ts';
import { stylePart } from './theme/part.ts';
import { animatePart } from './timing.ts';
import { control, flexBox, withDefaults } from './widget.ts';

/**
 * A switch, for a setting that takes effect at once. If it is given room, its label and its switch go to the two ends.
 *
 * @example
 * new Toggle(stage, { text: 'Music', checked: true }).on('change', (on) => console.log(on));
 */
export class Toggle extends Checkable {
  /** @internal */
  static override $className = 'Toggle';

  constructor(parent: Actor | World, props: CheckableProps = {}) {
    const row = flexBox({ justifyContent: 'space-between' });
    super(parent, withDefaults('Toggle', props, control('switch'), row), 'toggleLabel');
    stylePart(this, 'toggle', { given: props });
    const track = stylePart(this.addInternalChild(new Actor(this, flexBox())), 'toggleTrack', { source: this });
    // The room before the thumb grows to push it over, so the thumb goes the way that the text runs.
    const spacer = new Actor(track, { placement: { grow: Number(this.checked) } });
    stylePart(new Actor(track, flexBox()), 'toggleThumb', { source: this });
    this.on('notify:checked', (checked) => {
      if (spacer.placement) animatePart(this, spacer.placement, { grow: Number(checked) });
    });
  }
}
