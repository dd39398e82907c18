import { Dirty } from '../../../components/dirty.ts';
import type { Pass } from '../../../systems/render/pass.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, enumType, numberType, or } from '../../values/value-type.ts';
import { attachmentsProperty } from '../attachments/index.ts';
import type { Effect } from '../effects/index.ts';
import { editLayer } from './layers.ts';
import { maskProperty } from './masks.ts';
import { type Painter, withPainter } from './painter.ts';
import { pixelSnapProperty } from './pixel-snap.ts';

/** An actor's effects, and what its custom painting declares. */
export interface PaintingProps {
  /**
   * Its effects and surfaces, applied in this order to an offscreen image of its subtree. It can have 64.
   * @default []
   */
  effects: readonly Effect[];
  /**
   * An actor whose alpha masks this one and its descendants. The mask is not painted by itself. It applies where it lies
   * in the scene; one that is outside the tree is placed as if it were a child. It becomes null when the mask is destroyed.
   *
   * @default null
   * @example
   * portrait.mask = new Actor(portrait, { width: 64, height: 64, cornerRadius: 32, backgroundColor: 'white' });
   */
  mask: Actor | null;
  /**
   * When its subtree is drawn offscreen, so that it fades as one image. `'for-opacity'` means while it is translucent.
   * @default 'never'
   */
  offscreenRedirect: 'never' | 'for-opacity' | 'always';
  /**
   * False declares that no two of its parts overlap, so that `'for-opacity'` need not draw it offscreen.
   * @default true
   */
  overlaps: boolean;
  /**
   * How many pixels its painters paint beyond each side of its allocation. `'unknown'` turns culling and damage off for
   * it.
   * @default 0
   */
  paintOverhang: number | 'unknown';
  /**
   * Whether its upright edges lie on whole device pixels. With `'auto'` it does as its nearest ancestor that says true or
   * false. If none does, it snaps when it is new or at rest, so that it is sharp, and not while it moves, so that it glides.
   *
   * @default 'auto'
   * @example
   * level.pixelSnap = true; // Pixel art never lies between pixels.
   */
  pixelSnap: boolean | 'auto';
}

/** The signals in which any actor can be painted on. They come only when that part of the picture is drawn again. */
export interface PaintingSignals {
  /** Paint here to lie below the actor. */
  'paint-before': Painter;
  /** Paint here to lie above the actor and its children. */
  'paint-after': Painter;
}

/** The most effects on an actor. */
const MAX_EFFECTS = 64;

/** How far something paints beyond a box, as users give it. */
export const overhangType = or(numberType({ min: 0, max: 1e6 }), 'unknown');

/** Tells the compositor what an actor's effects do now. */
export function refreshEffects(actor: Actor): void {
  editLayer(actor, (layer) => {
    layer.effects = actor.effects.flatMap(
      (effect) => (effect.enabled && effect.actor === actor && effect.$pass()) || [],
    );
  });
}

/** The declarations of {@link PaintingProps}. */
export function paintingProperties(): PropertyDeclarations<Actor> {
  const changed = (actor: Actor) => {
    editLayer(actor, (layer) => {
      layer.redirect = actor.offscreenRedirect;
      layer.overlaps = actor.overlaps;
      layer.overhang = actor.paintOverhang === 'unknown' ? Infinity : actor.paintOverhang;
    });
    queueRedraw(actor);
  };
  return {
    offscreenRedirect: { type: enumType(['never', 'for-opacity', 'always']), initial: 'never', changed },
    mask: maskProperty(),
    pixelSnap: pixelSnapProperty(),
    overlaps: { type: booleanType, initial: true, changed },
    paintOverhang: { type: overhangType, initial: 0, changed },
    effects: {
      ...attachmentsProperty('effects', MAX_EFFECTS),
      changed: (actor) => actor.destroyed || refreshEffects(actor),
    },
  };
}

/** Has an actor painted again. */
export function queueRedraw(actor: Actor): void {
  actor.$world.invalidate(actor.$liveEntity(), Dirty.style);
}

/** Starts or stops sending a paint signal. Other signals are left alone. */
export function followPaintSignal(actor: Actor, signal: string, on: boolean): void {
  if (signal !== 'paint-before' && signal !== 'paint-after') return;
  const paint = (pass: Pass) => withPainter(actor, pass, (painter) => actor.$deliver(signal, painter));
  editLayer(actor, (layer) => {
    layer[signal === 'paint-before' ? 'before' : 'after'] = on ? paint : undefined;
  });
  queueRedraw(actor);
}

/** Has a subclass's `paint` method called. */
export function followPaintMethod(actor: Actor): void {
  editLayer(actor, (layer) => {
    layer.paint = (pass) => withPainter(actor, pass, (painter) => actor.paint?.(painter));
  });
}
