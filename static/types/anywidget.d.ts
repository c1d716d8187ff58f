/** The traits that `LabWidget` of python/decodelab/_widget.py shares with the page. */
interface Traits {
  /** A link without its step. */
  _example: string;
  at: string;
  height: number | null;
  readonly: boolean;
}

/** What static/notebook uses of anywidget's model. */
export interface Model {
  get<Name extends keyof Traits>(name: Name): Traits[Name];
  set<Name extends keyof Traits>(name: Name, value: Traits[Name]): void;
  save_changes(): void;
  send(message: { kind: "lab"; page: string } | { kind: "nearest"; asked: string; at: string }): void;
  on(event: "msg:custom", listener: (message: { kind: string }, buffers: DataView<ArrayBuffer>[]) => void): void;
  on(events: string, listener: () => void): void;
  off(events: string, listener: () => void): void;
}
