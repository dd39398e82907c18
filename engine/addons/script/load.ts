import { quote } from '../../../base/error.ts';
import type { EntityWorld } from '../../../components/world/entities.ts';
import type { World } from '../../../components/world/world.ts';
import { stageOf } from '../../core/navigation.ts';
import type { Stage } from '../../facade/stage.ts';
import { isRecord, kindOf } from '../../values/options.ts';
import { Definition } from './definition.ts';
import { Field } from './field.ts';
import type { Props, ScriptType } from './script-type.ts';
import { MAX_NESTING, type Parsed } from './syntax.ts';
import { type Vocabulary, vocabularyOf } from './vocabulary.ts';

/** What `loadScript` takes besides the source. */
export interface ScriptOptions {
  /** The functions that `signals` may name. Each gets the signal's payload, then the object that sent it. */
  handlers?: Readonly<Record<string, (payload: never, object: never) => unknown>>;
  /** Classes by the type names that the file gives them. An actor's is called with `stage.world`, any other with nothing. */
  types?: Readonly<Record<string, new (world: EntityWorld) => object>>;
  /** What file names are relative to; the page's address unless given. */
  baseUrl?: string | URL;
}

/** The most values in a file. It also stops parsed JSON that holds one object many times over. */
const MAX_VALUES = 2_000_000;

/** One file on its way into a stage: its definitions, and what is to be done if it loads and if it does not. */
export class Load {
  /** Every definition, in the file's order. */
  readonly definitions: Definition[] = [];
  readonly ids = new Map<string, Definition>();
  /** The definition of each object. */
  readonly origins = new Map<unknown, Definition>();
  /** What a definition of the stage sets. */
  readonly stageProps: Props = {};
  /** What runs once the load can no longer fail. */
  commits: (() => unknown)[] = [];
  /** What runs if the load fails, or when the script is destroyed; the last one first. */
  readonly releases: (() => unknown)[] = [];
  /** What the script's `ready` waits for. */
  readonly awaited: Promise<unknown>[] = [];
  /** Whether the file has loaded. Until then, no handler is called. */
  committed = false;
  private count = 0;
  private readonly vocabularies = new Map<object, Vocabulary>();

  constructor(
    readonly world: World,
    readonly options: ScriptOptions,
    readonly source: Parsed,
  ) {}

  /** The stage that it loads into. */
  get stage(): Stage {
    return stageOf(this.world);
  }

  /** What a file may say of an object, which a built-in type may have made. */
  vocabulary(object: object, type?: ScriptType): Vocabulary {
    const prototype = Object.getPrototypeOf(object);
    const vocabulary = this.vocabularies.get(type ?? prototype) ?? vocabularyOf(prototype, type);
    this.vocabularies.set(type ?? prototype, vocabulary);
    return vocabulary;
  }

  /** The field of a value, with all those below it. It notes the definitions, and refuses what is not plain data. */
  read(value: unknown, parent?: Field, key?: string | number, depth = 0): Field {
    const defines = isRecord(value) && typeof value.type === 'string';
    const field = new (defines ? Definition : Field)(this, value, parent, key);
    if (++this.count > MAX_VALUES) throw field.error(`A file holds at most ${MAX_VALUES} values. Split it.`, 'limit');
    if (depth > MAX_NESTING) throw field.error(`Values nest at most ${MAX_NESTING} deep. Flatten the file.`, 'limit');
    if (key === '__proto__') throw field.error(`No key may be ${quote(key)}.`);
    if (defines) this.definitions.push(field as Definition);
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
