/** Turns the released declarations into statements that compile only while today's package keeps their promises. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileAsUser } from '../manual/compiling.ts';
import {
  type Declarations,
  describeRecord,
  type Member,
  type ReleasedExport,
  rebind,
  scratchFolder,
  specifierOf,
  writeRecord,
} from './record.ts';

/** The object types that users write and the engine reads. Their members may widen, but not narrow. */
const GIVEN =
  /(Props|Options|Input)$|^(AccessibleState|BoxShadow|Columns|EasingState|Endpoint|FillStyle|ImplicitTransition|Keyframe|PaintOverlay|PropertyDeclaration|RawPixels|TextCanvas|TextSpan)$/;

/** Those that go both ways. All others are the engine's results, whose members may narrow, but not widen. */
const EXCHANGED = /^(Box|Point|Rect|Size|SizeRequest|ValueType|Vertex)$/;

const PRELUDE = [
  'declare function a<T>(): T;',
  'declare function fits<T>(value: T): void;',
  'type Words<T> = T extends string ? ({} extends Record<T, 1> ? never : T) : never;',
  // A choice among words, such as an alignment, may gain more words.
  'declare function known<Old>(): <New>(value: New) => [Words<Old>] extends [never] ? New : Exclude<New, Words<New>>;',
];

type Check = [claim: string, statement: string];

/** Brackets reach a protected member, and a dot makes sure that a public one stays public. */
const access = ({ name, isProtected }: Member) => (isProtected || /\W/.test(name) ? `['${name}']` : `.${name}`);

function readCheck(owner: string, old: string, now: string, member: Member): Check {
  const type = `${old}['${member.name}']`;
  return [
    `${owner}.${member.name} gives what it gave`,
    `fits<${type}>(known<${type}>()(a<${now}>()${access(member)}));`,
  ];
}

function writeCheck(owner: string, old: string, now: string, member: Member): Check {
  const type = member.hasSetter ? `Parameters<Required<${old}>['set ${member.name}']>[0]` : `${old}['${member.name}']`;
  return [`${owner}.${member.name} takes what it took`, `a<${now}>()${access(member)} = a<${type}>();`];
}

function checksOfValue({ entry, name, isClass, statics }: ReleasedExport): Check[] {
  const [old, now] = [`typeof old_${entry}.${name}`, `now_${entry}.${name}`];
  const members = statics.map((member) => readCheck(name, `(${old})`, `typeof ${now}`, member));
  if (isClass)
    return [[`${name} is constructed as it was`, `new ${now}(...a<ConstructorParameters<${old}>>());`], ...members];
  return members.length > 0 ? members : [[`${name} is used as it was`, `fits<${old}>(${now});`]];
}

function checksOfType({ entry, name, isClass, arity, members }: ReleasedExport): Check[] {
  const typeArguments = arity ? `<${Array(arity).fill('{ sample: number }')}>` : '';
  const [old, now] = ['old', 'now'].map((side) => `${side}_${entry}.${name}${typeArguments}`);
  const reads = members.map((member) => readCheck(name, old, now, member));
  const writes = members.filter(({ writable }) => writable).map((member) => writeCheck(name, old, now, member));
  const whole: Check = [`${name} has every value that it had`, `fits<${now}>(a<${old}>());`];
  if (isClass) return [...reads, ...writes];
  // A world is opaque: its one member is a brand, which differs from that of the record.
  if (name === 'World') return [[`${name} exists`, `a<${now}>();`]];
  if (members.length === 0) return [whole];
  if (EXCHANGED.test(name)) return [whole, ...reads];
  if (!GIVEN.test(name)) return reads;
  const given = members.map(
    ({ name: key }): Check => [
      `${name}.${key} takes what it took`,
      `fits<Pick<${now}, '${key}'>>(a<Pick<${old}, '${key}'>>());`,
    ],
  );
  // Most `Props` list all of a class's properties, and are taken as a `Partial`. So they may gain members.
  const empty: Check = [`${name} requires nothing new`, `fits<{} extends ${old} ? ${now} : {}>({});`];
  return [name.endsWith('Props') ? empty : whole, ...given];
}

/** Compiles a record's promises against today's declarations. Returns their number, and each broken one's error. */
export function checkPromises(record: Declarations): { count: number; broken: Record<string, string> } {
  const folder = scratchFolder();
  const exports = describeRecord(record);
  const imports = [...new Set(exports.map(({ entry }) => entry))].flatMap((entry) => [
    `import type * as old_${entry} from './record/${entry}.js';`,
    `import * as now_${entry} from '${specifierOf(entry)}';`,
  ]);
  const checks = exports.flatMap((one) => [
    ...(one.isValue ? checksOfValue(one) : []),
    ...(one.isType ? checksOfType(one) : []),
  ]);
  const lines = [...[...imports, ...PRELUDE].map((line): Check => [line, line]), ...checks];
  writeRecord(rebind(record), join(folder, 'record'));
  writeFileSync(join(folder, 'promises.ts'), lines.map(([, statement]) => statement).join('\n'));
  const claimOf = (error: string) => lines[Number(/^promises\.ts\((\d+)/.exec(error)?.[1]) - 1]?.[0] ?? error;
  return {
    count: checks.length,
    broken: Object.fromEntries(
      compileAsUser(folder).map((error) => [claimOf(error), error.replaceAll(/import\(".*?"\)\./g, '')]),
    ),
  };
}
