import { quote } from '../../../base/error.ts';
import type { EntityWorld } from '../../../components/world/entities.ts';
import type { World } from '../../../components/world/world.ts';
import { stageOf } from '../../core/navigation.ts';
import type { Stage } from '../../facade/stage.ts';
import { isRecord, kindOf } from '../../values/options.ts';
import { Definition } from './definition.ts';
import { Field } from './field.ts';
import { getOwn } from './names.ts';
import { type Schema, schemaOf } from './schema.ts';
import type { ScriptError } from './script-error.ts';
import type { Props, ScriptType } from './script-type.ts';
import type { Source } from './source.ts';
import { MAX_NESTING } from './syntax.ts';

/** The options of `loadScript`. */
export interface ScriptOptions {
  /** The functions that `signals` may name. Each is called with the signal's payload, then the object that sent it. */
  handlers?: Readonly<Record<string, (payload: never, object: never) => unknown>>;
  /**
   * Your own classes, by the type names that the file uses. An actor's class is constructed with `stage.world`, and any
   * other without arguments.
   */
  types?: Readonly<Record<string, new (world: EntityWorld) => object>>;
  /**
   * The address that file names are relative to.
   * @default the page's address
   */
  baseUrl?: string | URL;
  /**
   * Leaves out each faulty key or object and loads the rest, as Clutter does. The faults are listed in the script's
   * `warnings`. Bad syntax and exceeded limits still throw.
   * @default false
   */
  lenient?: boolean;
}

/** The most values in a file. The limit also stops parsed JSON that refers to one object a huge number of times. */
const MAX_VALUES = 2_000_000;

const IMPLIED_TYPES: Record<string, string> = { alpha: 'ClutterAlpha', timeline: 'ClutterTimeline' };

/** Adds the `type` that the `alpha` or the `timeline` of one of Clutter's animations may leave out. */
function withImpliedType(value: unknown, parent: Field | undefined, key: string | number | undefined): unknown {
  const type = typeof key === 'string' && getOwn(IMPLIED_TYPES, key);
  if (!type || !isRecord(value) || 'type' in value || Object.keys(value).join() === 'id') return value;
  const isAnimation = parent instanceof Definition && /^Clutter(Alpha|Animat|Behaviour)/.test(parent.value.type);
  return isAnimation ? { ...value, type } : value;
}

/** The state of one call of `loadScript`: the file's definitions, and the work to do if it succeeds and if it fails. */
export class Load {
  /** Every definition, in the file's order. */
  readonly definitions: Definition[] = [];
  readonly ids = new Map<string, Definition>();
  /** The definition from which each object was created. */
  readonly definitionsByObject = new Map<unknown, Definition>();
  /** The properties that a `ClutterStage` definition sets, which are applied only when the load succeeds. */
  readonly stageProps: Props = {};
  /** The steps to run once the load can no longer fail. */
  onCommit: (() => unknown)[] = [];
  /** The steps to run, in reverse order, if the load fails or when the script is destroyed. */
  readonly onRelease: (() => unknown)[] = [];
  /** The promises that the script's `ready` waits for. */
  readonly pendingImages: Promise<unknown>[] = [];
  /** Whether the load has succeeded. No handler is called before that. */
  committed = false;
  /** The faults that a lenient load has passed over, by message, because several steps may meet the same one. */
  readonly warnings = new Map<string, ScriptError>();
  private count = 0;
  private readonly schemas = new Map<object, Schema>();

  constructor(
    readonly world: World,
    readonly options: ScriptOptions,
    readonly source: Source,
  ) {}

  /** Handles a fault that the rest of the file can do without: a lenient load notes it, and any other throws it. */
  report(error: ScriptError): void {
    if (!this.options.lenient || error.code !== 'script-invalid') throw error;
    this.warnings.set(error.message, error);
  }

  /** The stage that the file is loaded into. */
  get stage(): Stage {
    return stageOf(this.world);
  }

  /** The cached schema of an object. `type` is the built-in type that created it, if one did. */
  schema(object: object, type?: ScriptType): Schema {
    const prototype = Object.getPrototypeOf(object);
    const schema = this.schemas.get(type ?? prototype) ?? schemaOf(prototype, type);
    this.schemas.set(type ?? prototype, schema);
    return schema;
  }

  /**
   * Builds the tree of fields for a JSON value, and collects its definitions. It throws for anything but plain data.
   */
  read(given: unknown, parent?: Field, key?: string | number, depth = 0): Field {
    const value = withImpliedType(given, parent, key);
    const defines = isRecord(value) && typeof value.type === 'string';
    const field = new (defines ? Definition : Field)(this, value, parent, key);
    if (++this.count > MAX_VALUES) throw field.error(`A file holds at most ${MAX_VALUES} values. Split it.`, 'limit');
    if (depth > MAX_NESTING) throw field.error(`Values nest at most ${MAX_NESTING} deep. Flatten the file.`, 'limit');
    if (key === '__proto__') throw field.error(`No key may be ${quote(key)}.`);
    if (defines) this.definitions.push(field as Definition);
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return field;
    const kind = kindOf(value);
    const readPart = (part: unknown, at: string | number) => this.read(part, field, at, depth + 1);
    if (kind === 'Array') field.parts = Array.from(value as unknown[], readPart);
    else if (kind === 'Object') {
      const members = Object.entries(value as object).filter(([, part]) => part !== undefined);
      field.parts = members.map(([name, part]) => readPart(part, name));
    } else if (!/^(String|Number|Boolean|Null)$/.test(kind)) {
      throw field.error(`Expected ${parent ? 'plain data' : 'text, bytes or parsed JSON'}, not ${kind}.`);
    }
    return field;
  }
}
