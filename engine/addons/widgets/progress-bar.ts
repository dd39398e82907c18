import { Actor, type World } from '../../index.ts';
import { type RangeProps, RangeWidget } from './range.ts';
import { followValue } from './range-bar.ts';
import { stylePart } from './theme/part.ts';
import { flexBox, withDefaults } from './widget.ts';

const stretching = () => flexBox({ alignItems: 'stretch' });

/**
 * A bar that shows how far something has come.
 *
 * @example
 * const loading = new ProgressBar(stage, { accessibleName: 'Loading', max: 1 });
 * loading.animate({ value: 0.6 });
 */
export class ProgressBar extends RangeWidget {
  /** @internal */
  static override $className = 'ProgressBar';

  constructor(parent: Actor | World, props: RangeProps = {}) {
    super(parent, withDefaults('ProgressBar', props, { role: 'progressbar' }, stretching()));
    stylePart(this, 'progressBar', { given: props });
    const track = this.addInternalChild(new Actor(this, { ...stretching(), placement: { grow: 1 } }));
    stylePart(track, 'progressTrack', { source: this });
    followValue(this, stylePart(new Actor(track, flexBox()), 'progressFill', { source: this }));
  }
}
