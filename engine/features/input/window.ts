import { TroupeError } from '../../../base/error.ts';
import type { Feature } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { windowPlugin } from '../../../systems/page/window.ts';
import type { Actor, Stage } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, enumType, parseValue, stringType } from '../../values/value-type.ts';
import { updateFocusRing } from '../accessibility/index.ts';
import { keyFocusProperty } from '../focus/index.ts';
import { pageLink, sendToPage } from '../page/index.ts';
import { pointers } from './pointers.ts';

/** The properties of a stage that a desktop window would have: how it takes input, its title and full screen. */
export interface WindowProps {
  /** The actor that receives keys. It is the stage unless another actor has the focus. Assign null to clear it. */
  get keyFocus(): Actor;
  set keyFocus(actor: Actor | null);
  /**
   * Whether moving pointers and fingers are picked. If not, moves go to the stage or to a grab, and no actor is entered
   * or left.
   * @default true
   */
  motionEvents: boolean;
  /**
   * Whether only a pointer's latest move is delivered in each frame. If not, every move is delivered at once.
   * @default true
   */
  mergeMotion: boolean;
  /**
   * Whether the browser outlines the focused actor or the canvas. Turn it off to draw a highlight of your own.
   * @default true
   */
  focusRing: boolean;
  /**
   * The page's title. With `''` the page keeps its own.
   * @default ''
   */
  title: string;
  /**
   * Whether the stage fills the screen. Set it in a listener for a press or a key. It changes once the browser agrees.
   * @default false
   */
  fullscreen: boolean;
}

const FEATURES: Feature[] = ['drawing', 'accessibility', 'cursor', 'title', 'fullscreen', 'touch', 'gamepad'];

/** Whether a stage has a capability where it runs. */
export function supports(stage: Stage, feature: Feature): boolean {
  stage.$liveEntity();
  parseValue(enumType(FEATURES), feature, stage, 'feature');
  if (feature === 'drawing') return !!stage.canvas;
  return stage.$world.resource(pageLink).page?.features.includes(feature) ?? false;
}

/** Keeps the stage's `fullscreen` equal to the page's state. As a resource, this runs once for a world. */
function followFullscreen(world: World): true {
  world.resource(pageLink).listeners.push((event) => {
    if (event.type !== 'fullscreen') return;
    const stage = stageOf(world);
    stage.$store('fullscreen', event.on);
    stage.$written(stage.$property('fullscreen'));
    if (!event.refusal) return;
    world.report(new TroupeError('unsupported', `${stage}: ${event.refusal}. Set fullscreen on a press or a key.`));
  });
  return true;
}

/** The declarations of `WindowProps`. */
export const windowProperties = (): PropertyDeclarations<Stage> => ({
  keyFocus: keyFocusProperty(),
  motionEvents: {
    type: booleanType,
    initial: true,
    changed: ({ $world: world }) => world.existing(pointers)?.invalidateHover(),
  },
  mergeMotion: { type: booleanType, initial: true },
  focusRing: { type: booleanType, initial: true, changed: ({ $world: world }) => updateFocusRing(world) },
  title: {
    type: stringType,
    initial: '',
    changed: ({ $world: world, title }) => sendToPage(world, windowPlugin, { type: 'title', title }),
  },
  fullscreen: {
    type: booleanType,
    initial: false,
    check(stage, on) {
      if (!on || supports(stage, 'fullscreen')) return;
      throw new TroupeError('unsupported', `${stage} has no fullscreen here. Check supports('fullscreen') first.`);
    },
    // This only asks the browser. The value is stored when the page answers.
    set({ $world: world }, on) {
      world.resource(followFullscreen);
      sendToPage(world, windowPlugin, { type: 'fullscreen', on: on as boolean });
    },
  },
});
