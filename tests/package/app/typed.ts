import { addComponent, query } from 'bitecs';
import { Actor, addSystem, BoxLayout, createStage, getActor, IsActor, Stage, Text, writeColumns } from 'troupe-engine';
import { inspect } from 'troupe-engine/inspector';
import { hostStage } from 'troupe-engine/page';

class Card extends Actor {
  flip() {
    return this.animate({ rotationY: 180 }, { easing: 'ease-out-back' }).finished;
  }
}

const canvas = document.createElement('canvas');
const stage = await createStage({ canvas });
const card = new Card(new Actor(stage.world, { layout: new BoxLayout({ spacing: 8 }) }), { width: '2em' });
new Text(card, { text: 'Ace' }).on('pointerdown', (event) => event.stageX.toFixed());
const Place = { x: new Float32Array(10) };
addComponent(stage.world, card.entity, Place);
addSystem(stage.world, 'animate', (world) => writeColumns(world, query(world, [IsActor, Place]), Place));
inspect(stage).selected = getActor(stage.world, card.entity);
await hostStage(canvas, new Worker('scene.js'));

// @ts-expect-error The world's insides are hidden.
stage.$world.kernels;
// @ts-expect-error So are an actor's.
card.liveEntity();
// @ts-expect-error `Stage` is a type, with no value at run time.
card instanceof Stage;
// @ts-expect-error Properties are typed.
card.opacity = 'half';
// @ts-expect-error So are phases.
addSystem(stage.world, 'physics', () => {});
