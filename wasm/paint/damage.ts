import {
  Camera,
  Changed,
  Damage,
  Dirty,
  Flag,
  Listed,
  Listing,
  RenderGroups,
  Role,
  Status,
} from '../generated/columns';
import { has, nextDirty, setFlag } from '../world/dirty';
import { everything, intersection, isEmpty, union } from './box';
import { SEEN } from './cull';
import { quadsExtent } from './extent';

/** With more changed actors, or more entries below them, finding the damage would cost more than it saves. */
const MAX_CHANGED = 256;
const MAX_ENTRIES = 2048;
let entriesLeft = 0;

function damageAll(): void {
  v128.store(Damage.boxAt(0), everything());
  Damage.setAny(0, 1);
}

/** Lists the actors that have changed in `Changed`, or one more than the limit. */
export function collectChanged(): void {
  Changed.setCount(0);
  for (let entity = nextDirty(0, SEEN); entity && Changed.count() <= MAX_CHANGED; entity = nextDirty(entity, SEEN)) {
    Changed.setEntity(Changed.push(), entity);
  }
}

/** Damages where the entries from `entry` up to `end`, on the stage's sheet, are painted. */
function damageEntries(first: i32, end: i32): void {
  entriesLeft -= end - first;
  if (entriesLeft < 0) damageAll();
  const stage = f32x4(0, 0, Camera.width(0), Camera.height(0));
  for (let entry = first; entry < end && entriesLeft >= 0; entry++) {
    const entity = Listed.entity(entry);
    if (Listed.role(entry) == Role.placeholder || has(entity, Flag.painter)) setFlag(entity, Flag.layerMoved, true);
    const seen = intersection(quadsExtent(Camera.projectionAt(0), entry), stage);
    if (!isEmpty(seen)) v128.store(Damage.boxAt(0), union(v128.load(Damage.boxAt(0)), seen));
  }
}

/** Notes a change on a sheet other than the stage's. A root that has only moved disturbs the sheet around it. */
function repaintSheet(entry: i32, dirty: i32): void {
  const entity = Listed.entity(entry);
  if (Listed.role(entry) == Role.groupRoot) {
    setFlag(entity, Flag.layerMoved, true);
    const outer = RenderGroups.outer(Listed.group(entry));
    if (outer) setFlag(RenderGroups.root(outer), Flag.repainted, true);
    if (!(dirty & (Dirty.style | Dirty.content))) return;
  }
  setFlag(RenderGroups.root(Listed.group(entry)), Flag.repainted, true);
}

/** Damages where the changed actors are painted now. It runs before an update, and again after it. */
export function damageChanged(): void {
  entriesLeft = MAX_ENTRIES;
  if (Changed.count() > MAX_CHANGED) {
    damageAll();
    if (RenderGroups.count() < 2) return;
    for (let entry = RenderGroups.firstEntry(1); entry < Listed.count(); entry++) {
      // A branch that has been posed has lost its bit, but has passed it on to its leaves.
      if (Status.dirty(Listed.entity(entry)) & SEEN) repaintSheet(entry, Status.dirty(Listed.entity(entry)));
    }
    return;
  }
  for (let row = 0; row < Changed.count(); row++) {
    const entity = Changed.entity(row);
    if (entity == RenderGroups.root(0)) damageAll();
    if (!has(entity, Flag.listed)) continue;
    Damage.setAny(0, 1);
    const entry = Listing.entry(entity);
    if (Listed.group(entry)) repaintSheet(entry, Status.dirty(entity));
    else damageEntries(entry, Listed.end(entry));
  }
}
