/** What a running example tells the page around its frame. */
export type Report =
  | { type: 'log' | 'error'; text: string }
  /** It has started. The size is the one that holds its actors, and `outlined` says that they paint nothing themselves. */
  | { type: 'started'; width: number; height: number; outlined: boolean };
