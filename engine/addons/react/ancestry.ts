// A stage's children are in a React root of their own, which sees nothing of the tree around `<Stage>`. This finds what
// they should inherit. React has no API for that, so it reads three fields of the fibers above.
import { Component, type Context, type ReactNode, StrictMode } from 'react';

/** What lies above an element. It stays the same for as long as the element is mounted. */
export interface Ancestry {
  /** The contexts that have a provider. */
  contexts: Context<unknown>[];
  isStrict: boolean;
}

interface Fiber {
  return?: Fiber | null;
  type?: { $$typeof?: symbol } | null;
  elementType?: unknown;
}

function readAncestry(fiber: Fiber | undefined): Ancestry {
  const contexts = new Set<Context<unknown>>();
  let isStrict = false;
  for (let at = fiber?.return; at; at = at.return) {
    if (at.type?.$$typeof === Symbol.for('react.context')) contexts.add(at.type as Context<unknown>);
    isStrict ||= at.elementType === StrictMode;
  }
  return { contexts: [...contexts], isStrict };
}

/** Renders what a function makes of its ancestry. It is a class, because only an instance knows its fiber. */
export class WithAncestry extends Component<{ render(ancestry: Ancestry): ReactNode }> {
  declare _reactInternals: Fiber | undefined;
  private ancestry: Ancestry | undefined;

  override render(): ReactNode {
    this.ancestry ??= readAncestry(this._reactInternals);
    return this.props.render(this.ancestry);
  }
}
