// Decides under which export a member is listed, so that the reference has it once and not under every heir.
import type { Export, Member } from './exports.ts';
import { findExport } from './links.ts';

/** An override that says nothing new counts as the member that it overrides. */
const isSame = (a: Member, b: Member) => a.name === b.name && (a.place === b.place || a.doc.summary === b.doc.summary);

/** Whether `outer` has all the members of `inner`, and leaves it to that to list them. */
function includes(outer: Export, inner: Export, all: Export[]): boolean {
  // Of two with the same members, such as `ActorSignals` and `EllipseSignals`, the first lists them.
  const isLesser = inner.members.length < outer.members.length || all.indexOf(inner) < all.indexOf(outer);
  const isInOuter = (member: Member) =>
    outer.members.some(({ name, place }) => name === member.name && place === member.place);
  return inner.members.length > 0 && isLesser && inner.members.every(isInOuter);
}

/** The exports whose members this one has too: a class's nearest exported base, or the largest types within a type. */
export function parentsOf(one: Export, all: Export[]): Export[] {
  if (one.kind === 'class') return one.bases.flatMap((base) => findExport(all, base) ?? []).slice(0, 1);
  const included = all.filter((other) => other.kind === 'type' && includes(one, other, all));
  return included.filter((part) => !included.some((larger) => includes(larger, part, all)));
}

/** The class that takes a type as its properties: `BoxLayout` for `BoxLayoutProps`. */
export function ownerOf({ name }: Export, all: Export[]): Export | undefined {
  const owner = name.endsWith('Props') ? findExport(all, name.replace(/Props$/, '')) : undefined;
  return owner?.kind === 'class' ? owner : undefined;
}

/** The members that are listed under an export: those that neither its parents nor its owner have. */
export function ownMembers(one: Export, all: Export[]): Member[] {
  const inherited = parentsOf(one, all).flatMap(({ members }) => members);
  const owned = ownerOf(one, all)?.members ?? [];
  return [...one.statics, ...one.members].filter(
    (member) => !inherited.some((other) => isSame(member, other)) && !owned.some(({ name }) => name === member.name),
  );
}
