import type { PageReport } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import type { Stage } from '../../facade/stage.ts';
import { pathOf } from '../../features/events/index.ts';
import { focus, nextStop } from '../../features/focus/index.ts';
import { enableSystems } from '../../frame.ts';
import type { Forecast } from './messages.ts';

const tabPrediction = (): { refresh?: () => void } => ({});

/** Tells the page again whether the stage would use Tab, if the focusable actors have changed. */
function predictTabUse(world: World): void {
  world.resource(tabPrediction).refresh?.();
}

/** Keeps a page on another thread told whether the stage would use the wheel and the Tab key. */
export function forecaster(stage: Stage, send: (forecast: Forecast) => void) {
  const { $world: world } = stage;
  const told: Forecast = { wheel: false, tab: false, shiftTab: false };
  const tell = (name: keyof Forecast, used: boolean) => {
    if (told[name] === used) return;
    told[name] = used;
    send(told);
  };
  /** How many actors were focusable at the last forecast; −1 after a change of the tree. */
  let focusables = 0;

  /** Follows a change of the focus, or of the stops that it can go to. */
  const tabs = () => {
    const state = world.existing(focus);
    if (!state || stage.$life) return;
    focusables = state.focusable.size;
    tell('tab', state.scope !== stage || !!nextStop(state, 1));
    tell('shiftTab', state.scope !== stage || !!nextStop(state, -1));
  };

  /** Follows a report, which the stage has brought to its own coordinates, and has used or not. */
  const after = (report: PageReport, used: boolean) => {
    if (world.closed) return;
    if (report.type === 'wheel') tell('wheel', used);
    else if (report.type === 'pointermove' && report.pointerType !== 'touch' && !report.buttons) {
      const under = stage.actorAt(report.stageX, report.stageY);
      const heard = pathOf(under).some((actor) => actor.$hasListener('wheel'));
      tell('wheel', heard);
    } else if (report.type === 'keyup' || report.type === 'pointerup') tabs();
  };

  world.hooks.settled.add(() => {
    focusables = -1;
  });
  world.resource(tabPrediction).refresh = () => {
    if (focusables !== world.existing(focus)?.focusable.size) tabs();
  };
  enableSystems(world, { predictTabUse });
  return { tabs, after };
}
