import * as troupe from 'troupe-engine';
import { readExports } from '../../website/reference/exports.ts';
import { describeRecord } from './record.ts';

/** Names that the engine has had for its own use, or that a user is likely to choose. */
const EVERYDAY = 'motion life write apply store row active box view state data values update _x _parent'.split(' ');

/** For each kind of actor, the names that a subclass written for the release may use: its new public ones, and more. */
export function namesToTry(): [className: string, names: string[]][] {
  const [released, today] = [describeRecord(), readExports()];
  const isActor = (value) => value === troupe.Actor || value?.prototype instanceof troupe.Actor;
  return released
    .filter(({ entry, name }) => entry === 'index' && isActor(Reflect.get(troupe, name)))
    .map(({ name, members, statics }) => {
      const taken = [...members, ...statics].map((member) => member.name);
      const { members: own, statics: shared } = today.find(
        (exported) => exported.entry === 'troupe-engine' && exported.name === name,
      );
      const now = [...own, ...shared].map((member) => member.name);
      return [name, [...new Set([...now, ...EVERYDAY])].filter((member) => !taken.includes(member))];
    });
}
