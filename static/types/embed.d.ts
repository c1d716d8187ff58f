/** What a widget shows. */
export interface LabState {
  /** A lab's id, or "exercise". */
  readonly lab: string;
  /** Such as "round=1/row=3"; empty in a lab with no steps. */
  readonly step: string;
  /** The step's sentence, as plain text. */
  readonly sentence: string;
  /** Whether `back` leads nowhere. */
  readonly isFirst: boolean;
  /** Whether `next` leads nowhere. */
  readonly isLast: boolean;
  /** Those of the present call. */
  readonly chapters: readonly { readonly step: string; readonly title: string }[];
}

/** It is computed in the student's browser, so it suits practice, not exams. */
export interface LabScore {
  /** How many of the questions are answered rightly. */
  readonly right: number;
  readonly total: number;
  /** The kind and its seed; `null` for a lab's own questions. */
  readonly exercise: string | null;
  readonly seed: number | null;
  /** How many of an exercise's hints have been shown. */
  readonly hints: number;
  readonly sawSolution: boolean;
}

/** All of them bubble. */
export interface DecodeLabEvents {
  /** An example has opened. */
  "lab-ready": CustomEvent<LabState>;
  /** Another step is on the screen. */
  "lab-step": CustomEvent<LabState>;
  /** The user has changed the problem, and its run is on the screen; or has had an exercise checked. */
  "lab-edit": CustomEvent<LabState>;
  /** An exercise has been checked, or the score of a lab's own questions has changed. */
  "lab-score": CustomEvent<LabScore>;
  "lab-error": CustomEvent<{ readonly message: string }>;
}

/**
 * `<decode-lab>`. Each promise starts the widget if it has not started, and gives the state once
 * that is on the screen. It rejects if the widget cannot start, or is removed.
 */
export interface DecodeLabElement extends HTMLElement {
  readonly ready: Promise<LabState>;
  /** `null` until the widget is ready, like `route` and `getProblem()`. */
  readonly state: LabState | null;
  /** The whole state, as a link's part from `#` on. */
  readonly route: string | null;
  getProblem(): object | null;
  next(): Promise<LabState>;
  back(): Promise<LabState>;
  stepInto(): Promise<LabState>;
  stepOut(): Promise<LabState>;
  first(): Promise<LabState>;
  last(): Promise<LabState>;
  /** A step that does not exist gives the nearest one that does. */
  goTo(step: string): Promise<LabState>;
  /** Shows the state in a link or a `route`. */
  open(link: string): Promise<LabState>;
  /** Returns to what the attributes say. */
  reset(): Promise<LabState>;
  /** Browsers grant full screen only in answer to a click or a key. */
  present(): Promise<LabState>;
}

declare global {
  interface HTMLElementTagNameMap {
    "decode-lab": DecodeLabElement;
  }
  interface GlobalEventHandlersEventMap extends DecodeLabEvents {}
}
