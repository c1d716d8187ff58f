// Modules that scripts/site/bundle.js writes during the build.

declare module "decode-lab:build" {
  export const BUILD: string;
  /** The bytes in each WebAssembly program. */
  export const SIZES: Record<string, number>;
}

declare module "decode-lab:packed" {
  export const MODULES: Record<string, () => Promise<unknown>>;
  /** Each is gzipped, then written in base64. */
  export const PACKED: Record<string, () => Promise<{ default: string }>>;
}
