// Modules that scripts/assemble/bundle.js writes during the build.

declare module "decode-lab:build" {
  export const BUILD: string;
}

declare module "decode-lab:packed" {
  export const MODULES: Record<string, () => Promise<unknown>>;
  /** Each is gzipped, then written in base64. */
  export const PACKED: Record<string, () => Promise<{ default: string }>>;
}
