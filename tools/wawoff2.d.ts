// The package has no types. The tools that take pictures reach it through the tests' fonts.
declare module 'wawoff2/decompress.js' {
  /** Converts a WOFF2 font to TrueType. */
  export default function decompress(bytes: Uint8Array): Promise<Uint8Array>;
}
