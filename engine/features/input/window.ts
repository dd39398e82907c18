import { TroupeError } from '../../../base/error.ts';
import type { Feature } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { windowPart } from '../../../systems/page/window.ts';
import type { Actor, Stage } from '../../core/handles.ts';
import { stageOf } from '../../core/navigation.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, enumType, parseValue, stringType } from '../../values/value-type.ts';
import { mirror } from '../accessibility/index.ts';
import { keyFocusProperty } from '../focus/index.ts';
import { commandPage, pageLink } from '../page/index.ts';
import { pointers } from './pointers.ts';

/** A stage's input, and the stage as a window. */
export interface WindowProps {
  /** The actor that receives keys: the stage unless another has the focus. */
  get keyFocus(): Actor;
  set keyFocus(actor: Actor | null);
  /** False stops picking for motion, touch included: moves go to the stage or a grab, and nothing is entered or left. */
  motionEvents: boolean;
  /** False delivers every move at once, not only a pointer's latest in each frame. */
  mergeMotion: boolean;
  /** False hides the browser's outline around the focused actor or the canvas. Draw your own then. */
  focusRing: boolean;
  /** The page's title. `''` leaves the page its own. */
  title: string;
  /** Whether it fills the screen. Set it in a listener for a press or a key; it changes once the browser has agreed. */
  fullscreen: boolean;
}

/** Whether a stage can do something where it runs. */
export function supports(stage: Stage, feature: Feature): boolean {
  const features = 'drawing accessibility cursor title fullscreen touch gamepad'.split(' ');
  stage.$liveEntity();
  parseValue(enumType(features), feature, stage, 'feature');
  return feature === 'drawing' ? !!stage.canvas : !!stage.$world.resource(pageLink).page?.features.includes(feature);
}

/** Keeps `fullscreen` at what the page reports. */
function screen(world: World): unknown {
  return world.resource(pageLink).receivers.push((report) => {
    if (report.type !== 'fullscreen') return;
    const stage = stageOf(world);
    stage.$store('fullscreen', report.on);
    stage.$written(stage.$property('fullscreen'));
    const advice = 'Set fullscreen on a press or a key.';
    if (report.refusal) world.report(new TroupeError('unsupported', `${stage}: ${report.refusal}. ${advice}`));
  });
}

/** The declarations of `WindowProps`. */
export const windowProperties = (): PropertyDeclarations<Stage> => ({
  keyFocus: keyFocusProperty(),
  motionEvents: {
    type: booleanType,
    initial: true,
    changed: ({ $world: world }) => world.existing(pointers)?.repick(),
  },
  mergeMotion: { type: booleanType, initial: true },
  focusRing: {
    type: booleanType,
    initial: true,
    changed: ({ $world: world }) => world.resource(pageLink).page && world.resource(mirror).rearrange(),
  },
  title: {
    type: stringType,
    initial: '',
    changed: ({ $world: world, title }) => commandPage(world, windowPart, { type: 'title', title }),
  },
  fullscreen: {
    type: booleanType,
    initial: false,
    check(stage, on) {
      if (!on || supports(stage, 'fullscreen')) return;
      throw new TroupeError('unsupported', `${stage} has no fullscreen here. Check supports('fullscreen') first.`);
    },
    set({ $world: world }, on) {
      world.resource(screen);
      commandPage(world, windowPart, { type: 'fullscreen', on: on as boolean });
    },
  },
});
