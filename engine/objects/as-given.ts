/**
 * Some properties as a constructor and `set` take them. `Accessors` has the properties as they are read, with their doc
 * comments. `Given` has the types of those that take more than they read as: a length reads as a number, but takes `'2em'`.
 *
 * This is a mapped type because those keep the doc comments, so that an editor shows one comment in both places.
 */
export type AsGiven<
  Accessors,
  Given extends { [Name in keyof Given]: Name extends keyof Accessors ? unknown : never },
> = {
  [Name in keyof Accessors]: Name extends keyof Given ? Given[Name] : Accessors[Name];
};
