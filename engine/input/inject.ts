import type { InputRecord } from '../../components/input.ts';
import { keyFields, keys } from '../focus/keys.ts';
import type { Stage } from '../stage/stage.ts';
import {
  booleanType,
  checkKeys,
  enumType,
  numberType,
  parseValue,
  requireBag,
  stringType,
  type ValueType,
} from '../values/value-type.ts';
import { basicFields } from './event.ts';
import { pageLink } from './link.ts';
import { pointerFields, pointers } from './pointers.ts';
import { ticked } from './ticked.ts';

const types = 'pointerdown pointermove pointerup pointercancel pointerleave wheel keydown keyup blur';

/** The fields of a record, by example, and those that it must give. */
function shapeOf(type: string): [optional: object, required: object] {
  const place = { stageX: 0, stageY: 0 };
  if (type === 'wheel') return [{ ...basicFields, deltaX: 0, deltaY: 0 }, place];
  if (type.startsWith('key')) return [keyFields, { key: '' }];
  return type === 'blur' ? [basicFields, {}] : [pointerFields, place];
}

/** Checks a record, and sends it the way that the page's records go. Returns whether the stage used it. */
export function inject(stage: Stage, record: InputRecord): boolean {
  const { world } = stage;
  stage.live();
  requireBag(record as unknown, stage);
  const type = parseValue(enumType(types.split(' ')), record.type, stage, "an input record's type");
  const [optional, required] = shapeOf(type);
  const examples = Object.entries({ ...optional, ...required, type });
  checkKeys(
    record,
    examples.map(([name]) => name),
    `${stage}: a ${type} record`,
  );
  const checked: Record<string, unknown> = {
    timeStamp: stage.automatic ? performance.now() : world.resource(ticked).time,
  };
  const kinds: Record<string, ValueType> = { number: numberType(), string: stringType, boolean: booleanType };
  for (const [name, example] of examples) {
    const value = Reflect.get(record, name);
    if (value !== undefined || name in required) checked[name] = parseValue(kinds[typeof example], value, stage, name);
  }
  if (type.startsWith('key')) world.resource(keys);
  else world.resource(pointers);
  return world.resource(pageLink).receive(checked as unknown as InputRecord);
}
