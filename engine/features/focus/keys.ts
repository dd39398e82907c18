import type { KeyInput } from '../../../components/input.ts';
import type { PageReport } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { keyPart } from '../../../systems/page/keys.ts';
import type { Actor } from '../../core/handles.ts';
import { actorOf, stageOf } from '../../core/navigation.ts';
import { type ActorKeyEvent, addGrab, dispatch, type Grabs, grabberOf, Reach } from '../events/index.ts';
import { pageLink } from '../page/index.ts';
import { Cause, type Focus, focus } from './focus.ts';
import { type FocusDirection, moveFocus } from './navigation.ts';

/** Sends `activate` to an actor, unless it is disabled. */
export function activate(actor: Actor): void {
  if (!actor.accessibleState?.disabled) dispatch(actor, 'activate', {}, Reach.capture);
}

/** What a key does that no listener has kept to itself. Returns whether it did anything. */
function navigate(world: World, { key, code, repeat, shiftKey, ctrlKey, altKey, metaKey }: ActorKeyEvent): boolean {
  const stage = stageOf(world);
  const state = world.resource(focus);
  const { actor } = state;
  if (ctrlKey || altKey || metaKey) return false;
  if (key === 'Tab') return moveFocus(stage, shiftKey ? 'previous' : 'next') || state.scope !== stage;
  if (/^Arrow(Left|Right|Up|Down)$/.test(key)) {
    // Arrows scroll the page until the user is among the focusable actors. A gamepad has no Tab to get there.
    const steers = state.offers(actor) || state.scope !== stage || (actor === stage && code.startsWith('Gamepad'));
    return steers && !shiftKey && moveFocus(stage, key.slice(5).toLowerCase() as FocusDirection);
  }
  const presses = (key === 'Enter' || key === ' ') && state.offers(actor) && actor.$hasListener('activate');
  if (presses && !repeat) activate(actor);
  return presses;
}

/** Takes the page's reports of its focus. */
function followPage(world: World, state: Focus, report: PageReport): void {
  const actor = 'id' in report && actorOf(world, report.id);
  if (report.type === 'focusin') {
    const entered = report.step && state.actor === state.scope && state.stops().at(report.step > 0 ? 0 : -1);
    state.move(actor && state.admits(actor) ? actor : entered || state.actor, Cause.page);
  } else if (report.type === 'focusout' && state.offers(state.actor)) state.move(state.scope, Cause.page);
  else if (report.type === 'activate' && actor) {
    if (state.offers(actor)) state.move(actor, Cause.code);
    if (state.admits(actor)) activate(actor);
  }
}

/** Starts a world's keys, and makes its canvas focusable. Returns the grabs of the keys. */
export function keys(world: World): Grabs {
  const link = world.resource(pageLink);
  const state = world.resource(focus);
  const grabs: Grabs = new Set();
  const down = new Map<string, KeyInput>();
  const receive = (record: KeyInput) => {
    const name = record.code || record.key;
    state.pointing = false;
    if (record.type === 'keyup') down.delete(name);
    else down.set(name, record);
    const grab = grabberOf(grabs);
    const event = dispatch(grab ?? state.actor, record.type, record as Required<KeyInput>);
    const kept = grab || event.$stopped || event.isComposing || record.type === 'keyup' || world.closed;
    return event.defaultPrevented || (!kept && navigate(world, event));
  };
  link.receivers.push((report) => {
    if ('key' in report) return receive(report);
    if (report.type === 'blur' || report.type === 'focusout') {
      for (const record of [...down.values()]) receive({ ...record, type: 'keyup', repeat: false });
    }
    followPage(world, state, report);
  });
  state.onPage = true;
  link.page?.use(keyPart);
  return grabs;
}

/** Sends an actor all keys, whoever has the focus. Returns the function that lets go. */
export function grabKeys(actor: Actor): () => void {
  actor.$liveEntity();
  return addGrab(actor.$world.resource(keys), actor);
}
