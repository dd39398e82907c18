import { suggest } from '../../../base/error.ts';
import { isRecord } from '../../values/options.ts';
import { Definition } from './definition.ts';
import type { Field } from './field.ts';

/** Whether an object without a valid `type` was evidently meant to be a definition. */
const isBrokenDefinition = ({ value, parts }: Field) =>
  isRecord(value) &&
  parts.some(
    (part) =>
      !(part instanceof Definition) &&
      (part.name === 'children' ||
        (typeof part.value !== 'object' && (part.name === 'id' || suggest(part.name, ['type'])))),
  );

/**
 * Finds the definitions that are inside no other. They may be nested in any lists, and under any labels. As in Clutter,
 * other values beside them, such as a version number, are ignored.
 */
export function findTopLevel(root: Field): Set<Field> {
  const found = new Set<Field>();
  let firstIgnored: Field | undefined;
  const visit = (field: Field) => {
    if (field instanceof Definition) found.add(field);
    else if (isBrokenDefinition(field)) field.load.report(field.notADefinition());
    else if (field.given && typeof field.value === 'object') field.parts.forEach(visit);
    else firstIgnored ??= field;
  };
  visit(root);
  // A file that holds values but no definition is not a scene file at all.
  if (firstIgnored && !found.size && !root.load.warnings.size) throw firstIgnored.notADefinition();
  return found;
}
