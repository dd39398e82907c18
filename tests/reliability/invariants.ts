/** The checks of docs/invariants.md. */
import { getActor } from 'troupe-engine';
import { Dirty } from '../../components/dirty.ts';
import { mayWriteDirectly } from '../../engine/core/direct-writes.ts';

export function demand(holds, message) {
  if (!holds) throw new Error(`Broken invariant: ${message}`);
}

const living = (scene) => scene.actors.filter((actor) => !actor.destroyed);

/** The model of the tree: each live actor's children. */
export const readTree = (scene) => new Map(living(scene).map((actor) => [actor, actor.children]));

function checkTree(actor) {
  const { children, parent } = actor;
  demand(actor.firstChild === (children[0] ?? null), `${actor} has the wrong first child`);
  demand(actor.lastChild === (children.at(-1) ?? null), `${actor} has the wrong last child`);
  demand(!parent || parent.children.includes(actor), `${actor} is not among its parent's children`);
  for (const [index, child] of children.entries()) {
    demand(child.parent === actor && !child.destroyed, `${child} is listed by ${actor}, which is not its parent`);
    demand(child.previousSibling === (children[index - 1] ?? null), `${child} has the wrong previous sibling`);
    demand(child.nextSibling === (children[index + 1] ?? null), `${child} has the wrong next sibling`);
  }
}

function checkLife(scene, actor) {
  const { world } = scene.stage;
  const signals = scene.destroySignals.get(actor) ?? 1;
  demand(signals === Number(actor.destroyed), `${actor} has sent destroy ${signals} times`);
  demand((getActor(world, actor.entity) === actor) !== actor.destroyed, `${actor} and its entity disagree`);
  demand(!actor.$isDirect || mayWriteDirectly(actor), `${actor} would take an assignment that something must see`);
  if (actor.destroyed) demand(!actor.parent && !actor.children.length && !actor.mapped, `${actor} is still in a tree`);
}

function checkMapped({ stage }, actor) {
  const expected = actor.visible && (actor === stage || Boolean(actor.parent?.mapped));
  demand(actor.mapped === expected, `${actor} is ${expected ? 'not ' : ''}mapped`);
}

function checkAttachments(scene) {
  const listed = (actor) => [...actor.constraints, ...actor.effects, ...actor.actions];
  for (const actor of living(scene)) {
    for (const part of listed(actor)) demand(part.actor === actor, `${part} is listed by ${actor}, but is not on it`);
    demand(!actor.source?.destroyed, `${actor} shows a destroyed actor`);
    for (const { source } of actor.constraints) demand(!source?.destroyed, `${actor} follows a destroyed actor`);
  }
  for (const part of scene.parts) {
    if (part.actor) demand(!part.actor.destroyed && listed(part.actor).includes(part), `${part} is left on an actor`);
  }
}

function checkFocus({ stage }) {
  demand(stage.keyFocus === stage || stage.keyFocus.mapped, `${stage.keyFocus} has the keys, but is not showing`);
}

/** What holds between any two calls. It lays nothing out, so that changes pile up as they do in use. */
export function checkInvariants(scene) {
  for (const actor of scene.actors) checkLife(scene, actor);
  const live = living(scene);
  demand(scene.stage.stats.actors === Math.max(0, live.length - 1), 'stats.actors is not the number of live actors');
  for (const actor of live) {
    checkTree(actor);
    checkMapped(scene, actor);
  }
  checkAttachments(scene);
  if (!scene.stage.destroyed) checkFocus(scene);
}

export function checkGeometry(actor) {
  const { x, y, width, height } = actor.allocation;
  demand(Number.isFinite(x + y + width + height) && width >= 0 && height >= 0, `${actor} has no proper box`);
  for (const { min, natural } of [actor.preferredWidth(), actor.preferredHeight()]) {
    demand(min >= 0 && natural >= min && Number.isFinite(natural), `${actor} asks for ${min} and ${natural}`);
  }
}

export function checkPick(stage, x, y) {
  const picked = stage.actorAt(x, y);
  demand(picked === stage || (picked.mapped && picked.reactive), `${picked} was picked, but takes no input`);
}

function readResults(scene) {
  const { stage } = scene;
  const places = [15, 45, 75, 105, 135];
  const picture = stage.canvas ? stage.readPixels().data : [];
  const facts = [
    ...places.flatMap((x) => places.map((y) => `${stage.actorAt(x, y, 'all')} is at ${x}, ${y}`)),
    ...living(scene).map((actor) => `${actor} has ${Object.values(actor.allocation).map((n) => n.toPrecision(4))}`),
  ];
  return { facts, picture };
}

/** A scene that is left alone comes to rest, with the results of one that is worked out from nothing. */
export function checkSettled(scene) {
  const { stage } = scene;
  stage.inject({ type: 'blur' });
  // A hovered style that takes its actor out from under the pointer flickers for as long as the pointer stays.
  stage.inject({ type: 'pointerleave', stageX: 0, stageY: 0 });
  stage.paused = false;
  for (const actor of living(scene)) actor.transition = null;
  for (const transition of scene.transitions) transition.stop();
  for (const actor of living(scene)) actor.removeAllTransitions();
  for (let frame = 0; frame < 3 || (stage.$world.awake && frame < 200); frame++) stage.tick(1000);
  demand(!stage.$world.awake, 'the stage does not come to rest');
  const kept = readResults(scene);
  for (const actor of living(scene)) {
    checkGeometry(actor);
    stage.$world.invalidate(actor.entity, Dirty.request | Dirty.arrange | Dirty.transform | Dirty.list | Dirty.style);
  }
  stage.tick(0);
  if (scene.failed) return;
  const fresh = readResults(scene);
  for (const [at, fact] of kept.facts.entries())
    demand(fact === fresh.facts[at], `${fact}, but afresh ${fresh.facts[at]}`);
  const stale = kept.picture.filter((byte, at) => Math.abs(byte - fresh.picture[at]) > 8).length;
  demand(!stale, `${stale} bytes of the picture differ from a fresh one`);
}

/** Once its actors are destroyed, a stage holds nothing and every promise has settled. */
export async function checkEnd(scene) {
  const { stage } = scene;
  for (const actor of scene.actors) if (actor !== stage) actor.destroy();
  checkInvariants(scene);
  if (!stage.destroyed) stage.tick(16);
  demand(stage.stats.transitions === 0, `${stage.stats.transitions} transitions are left`);
  let open = scene.transitions.length;
  for (const transition of scene.transitions) transition.finished.then(() => open--);
  await new Promise((resolve) => setTimeout(resolve));
  demand(open === 0, `${open} transitions never finish`);
}
