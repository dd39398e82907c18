// Lists the members of an actor and of its world, and what a refusal says and where it comes from.
import { Actor, BoxLayout, createStage, Text } from 'troupe-engine';

const namesOf = (object) =>
  object ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))] : [];
const actor = new Actor(await createStage());
try {
  new BoxLayout({ spacing: 'wide' });
} catch ({ message, stack }) {
  const members = [...new Set([...namesOf(actor), ...namesOf(Text.prototype), ...namesOf(actor.world)])];
  console.log(JSON.stringify({ members, message, frame: stack.split('\n')[1].replaceAll('\\', '/') }));
}
