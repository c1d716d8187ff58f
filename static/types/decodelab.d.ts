/** An integer, or a string such as "2/5". */
export type Exact = number | string;

export interface Answer {
  codeword?: Exact[];
  /** Where only syndromes were given: the error at each position. */
  errors?: Exact[];
  distance?: Exact;
  agreement?: Exact;
  /** Constant first. */
  polynomial?: Exact[];
  /** For an interleaved code, one for each row. */
  polynomials?: Exact[][];
  /** For a linear code, the vector that G multiplies. For a Chinese-remainder code, the integer. */
  message?: Exact[] | Exact;
  terms?: { exponents: number[]; coefficient: Exact }[];
  text: string;
}

export interface Solution {
  /** Nearest first; empty where nothing is within the radius. */
  list: Answer[];
  radius?: Exact;
  agreement?: Exact;
  /** Whether the list is proved to hold every answer. */
  complete: boolean;
  /** Where the list is empty, a likely mistake in the problem that would explain it. */
  note?: string;
}

export interface Refusal {
  error: { kind: string; message: string; key?: string };
}

/** Solves a problem, or its JSON, in a worker. It never rejects: a refusal is a result too. */
export function solve(problem: object | string): Promise<Solution | Refusal>;

/** One step of a run. Its values depend on its algorithm and kind: trace.schema.json lists them. */
export interface Step {
  /** The step's place, as a link to a lab names it. */
  at: string;
  kind: string;
  /** The algorithm that the step calls, if it calls one. */
  call?: string;
  algorithm: string;
  version: 1;
  [value: string]: unknown;
}

/** The steps of one call: the outermost, or the one that the step `at` makes or lies in. It never rejects. */
export function trace(problem: object | string, options?: { at?: string }): Promise<{ steps: Step[] } | Refusal>;

export interface WrongValue {
  at: string;
  kind: string;
  name: string;
  given: unknown;
  expected: unknown;
  /** A usual slip that explains it, such as "reversed", "first-root", "from-one" or "sign". */
  slip?: string;
  message: string;
  /** The step in a lab, as "#/lab/…", unless the problem is too large for one. */
  link?: string;
}

/** `checked` counts the values that were right, up to the first wrong one. */
export type CheckReport = { right: true; checked: number } | { right: false; checked: number; first_wrong: WrongValue };

/** Names the first wrong one of your own values: steps, one object, or their JSON or JSON lines. It never rejects. */
export function check(problem: object | string, mine: object | object[] | string): Promise<CheckReport | Refusal>;

export type Standard =
  | "qr" | "datamatrix" | "aztec-4" | "aztec-6" | "aztec-8" | "aztec-10" | "aztec-12"
  | "pdf417" | "dvb" | "ccsds" | "ccsds-dual" | "matlab" | "reedsolo";

/** The flags of `decodelab mend`. Name a standard, or a field, or a BCH or Hamming code. */
export interface Settings {
  standard?: Standard;
  parity?: number;
  field?: Exact;
  modulus?: Exact;
  first_root?: number;
  generator_element?: Exact;
  generator_polynomial?: string | Exact[];
  bch?: [length: number, dimension: number];
  hamming?: [length: number, dimension: number];
  positional?: boolean;
  order?: "highest-first" | "lowest-first";
  interleave?: number;
  length?: number;
}

/** Symbols with `null` for an erasure, bytes, or any text that the command line reads as symbols. */
export type Symbols = ArrayLike<Exact | null> | ArrayBuffer | string;

/** Places count from 0. */
export interface Mended {
  data: number[];
  codeword: number[];
  errors: number[];
  erasures: number[];
}

/** It has the keys of `Mended` only if the whole word was mended. */
export interface Report extends Partial<Mended> {
  /** The answer, or nothing. */
  list: Mended[];
  parameters: [length: number, dimension: number, distance: number];
  code: string;
  /** The first place of each block that is past the code's reach. */
  damaged?: number[];
  note?: string;
}

/** Mends a word as a standard or a library wrote it. It never rejects. */
export function mend(word: Symbols, settings: Settings & { erasures?: number[] }): Promise<Report | Refusal>;

/** Adds parity to data. It never rejects. */
export function protect(data: Symbols, settings: Settings): Promise<(Report & Mended) | Refusal>;
