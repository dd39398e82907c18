import { type InputRecord, keyDefaults, noModifiers } from '../../../components/input.ts';
import type { Stage } from '../../core/handles.ts';
import { clockTime } from '../../core/ticked-time.ts';
import { checkKeys, requireRecord } from '../../values/options.ts';
import { booleanType, enumType, numberType, parseValue, stringType, type ValueType } from '../../values/value-type.ts';
import { keyboard } from '../focus/index.ts';
import { pageLink } from '../page/index.ts';
import { pointers } from './pointers.ts';

const RECORD_TYPES = [
  'pointerdown',
  'pointermove',
  'pointerup',
  'pointercancel',
  'pointerleave',
  'wheel',
  'keydown',
  'keyup',
  'blur',
] as const;

type FieldValue = number | string | boolean;

/** The fields of a record: the types of those that must be given, and the defaults of the others. */
interface RecordShape {
  required: Record<string, ValueType>;
  defaults: Record<string, FieldValue>;
}

function shapeOf(type: InputRecord['type']): RecordShape {
  const point = { stageX: numberType(), stageY: numberType() };
  switch (type) {
    case 'blur':
      return { required: {}, defaults: {} };
    case 'keydown':
    case 'keyup':
      return { required: { key: stringType }, defaults: keyDefaults };
    case 'wheel':
      return { required: point, defaults: { ...noModifiers, deltaX: 0, deltaY: 0 } };
    default:
      return {
        required: point,
        defaults: { ...noModifiers, pointerId: 1, pointerType: 'mouse', button: 0, buttons: 0, pressure: 0 },
      };
  }
}

/** An optional field takes values of the same type as its default. */
function typeOfDefault(value: FieldValue): ValueType {
  if (typeof value === 'number') return numberType();
  return typeof value === 'string' ? stringType : booleanType;
}

/** A checked copy of a user's record, with every field filled in. */
function parseRecord(stage: Stage, record: InputRecord): InputRecord {
  requireRecord(record as unknown, stage);
  const type = parseValue(enumType(RECORD_TYPES), record.type, stage, 'type');
  const { required, defaults } = shapeOf(type);
  const optional = { ...defaults, timeStamp: clockTime(stage.$world) };
  checkKeys(record, ['type', ...Object.keys(required), ...Object.keys(optional)], `${stage}: a ${type} record`);
  const parsed: Record<string, unknown> = { type };
  for (const [name, valueType] of Object.entries(required)) {
    parsed[name] = parseValue(valueType, Reflect.get(record, name), stage, name);
  }
  for (const [name, fallback] of Object.entries(optional)) {
    parsed[name] = parseValue(typeOfDefault(fallback), Reflect.get(record, name) ?? fallback, stage, name);
  }
  return parsed as unknown as InputRecord;
}

/** Checks a record, and passes it to the stage as if it came from the page. Returns whether the stage handled it. */
export function inject(stage: Stage, record: InputRecord): boolean {
  const { $world: world } = stage;
  stage.$liveEntity();
  const parsed = parseRecord(stage, record);
  // The keyboard and the pointers start on first use, and nothing may have used them yet.
  if ('key' in parsed) world.resource(keyboard);
  else world.resource(pointers);
  return world.resource(pageLink).receive(parsed);
}
