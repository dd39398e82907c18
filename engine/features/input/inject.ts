import { type InputRecord, keyFields, noModifiers } from '../../../components/input.ts';
import type { Stage } from '../../core/handles.ts';
import { tickedTime } from '../../core/ticked-time.ts';
import { checkKeys, requireRecord } from '../../values/options.ts';
import { booleanType, enumType, numberType, parseValue, stringType, type ValueType } from '../../values/value-type.ts';
import { keys } from '../focus/index.ts';
import { pageLink } from '../page/index.ts';
import { pointers } from './pointers.ts';

const types = 'pointerdown pointermove pointerup pointercancel pointerleave wheel keydown keyup blur';

/** The fields of a record, with their defaults. One that must be given has its type in place of one. */
function shapeOf(type: string): Record<string, unknown> {
  const place = { ...noModifiers, stageX: numberType(), stageY: numberType() };
  if (type === 'wheel') return { ...place, deltaX: 0, deltaY: 0 };
  if (type.startsWith('key')) return { ...keyFields, key: stringType };
  return type === 'blur' ? {} : { ...place, pointerId: 1, pointerType: 'mouse', button: 0, buttons: 0, pressure: 0 };
}

/** Checks a record, and sends it the way that the page's records go. Returns whether the stage used it. */
export function inject(stage: Stage, record: InputRecord): boolean {
  const { $world: world } = stage;
  stage.$liveEntity();
  requireRecord(record as unknown, stage);
  const type = parseValue(enumType(types.split(' ')), record.type, stage, 'type');
  const timeStamp = stage.$automatic ? performance.now() : tickedTime(world);
  const fields: Record<string, unknown> = { ...shapeOf(type), type, timeStamp };
  const kinds: Record<string, ValueType> = { number: numberType(), string: stringType, boolean: booleanType };
  checkKeys(record, Object.keys(fields), `${stage}: a ${type} record`);
  for (const [name, fallback] of Object.entries(fields)) {
    const kind = kinds[typeof fallback];
    const value = Reflect.get(record, name) ?? (kind && fallback);
    fields[name] = parseValue(kind ?? fallback, value, stage, name);
  }
  world.resource<unknown>('key' in fields ? keys : pointers);
  return world.resource(pageLink).receive(fields as unknown as InputRecord);
}
