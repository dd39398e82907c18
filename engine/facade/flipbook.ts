import type { EntityWorld } from '../../components/world/entities.ts';
import { checkFrame, type FlipbookAccessors, flipbookProperties, playbackOf } from '../features/flipbook/index.ts';
import { defineProperties } from '../objects/property.ts';
import type { Assignments, Notifications } from '../objects/property-object.ts';
import { isRecord, requireRecord } from '../values/options.ts';
import { parseValue } from '../values/value-type.ts';
import { Actor } from './actor.ts';
import type { ActorProps, ActorSignals } from './actor-props.ts';

/** What `new Flipbook` takes. Each is also a property. */
export interface FlipbookProps extends ActorProps, Partial<FlipbookAccessors> {}

/** A flipbook's signals and their payloads. */
export interface FlipbookSignals extends ActorSignals, Notifications<FlipbookAccessors> {
  /** It does not loop, and has shown its last frame for that frame's time. `stop()` does not send this. */
  completed: Flipbook;
}

export interface Flipbook extends Actor<FlipbookSignals>, FlipbookAccessors {}

/**
 * An actor that shows images in turn, on the stage's clock. It asks for the size of the frame on show.
 *
 * @example
 *  const { hero } = await loadAssets({ hero: 'hero.json' });
 *  const knight = new Flipbook(stage, { x: 40, y: 60 }).play(hero.animation('walk'));
 *  knight.on('completed', () => knight.play(hero.animation('idle')));
 *  knight.play({ ...hero.animation('attack'), loop: false });
 */
export class Flipbook extends Actor<FlipbookSignals> {
  /** @internal */
  static override $className = 'Flipbook';

  static {
    defineProperties<Flipbook>(Flipbook, flipbookProperties());
  }

  constructor(parent: Actor | EntityWorld, props?: FlipbookProps) {
    super(parent, props);
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: FlipbookProps): this {
    return super.set(props);
  }

  /**
   * Plays on from its frame, or from the first if it has ended. `props`, such as an animation of a sheet, are set first.
   * The animation that is already playing goes on undisturbed.
   */
  play(props: FlipbookProps = {}): this {
    requireRecord(props, this);
    return this.set({ ...props, playing: true });
  }

  /** Holds it on its frame. */
  stop(): this {
    return this.set({ playing: false });
  }

  /** @internal `frame` counts in the `frames` that come with it, whichever of the two is written first. */
  override $parseAll(props: unknown, into: Assignments = []): Assignments {
    if (!isRecord(props) || props.frame === undefined) return super.$parseAll(props, into);
    const { frame, ...others } = props;
    super.$parseAll(others, into);
    const property = this.$property('frame');
    const index = parseValue(property.type, frame, this, 'frame') as number;
    checkFrame(this, index, ((others.frames as unknown[] | undefined) ?? playbackOf(this).frames).length);
    into.push(property, index);
    return into;
  }
}
