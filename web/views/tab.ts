/** What the tabs have in common. */
import type { Fields } from "../address.ts";

/** Changes some fields of the tab's input; undefined removes one. */
export type Edit = (changes: Fields) => void;

export interface Tab {
  readonly element: HTMLElement;
  /** The fields that an address may leave out. */
  readonly defaults: Fields;
  /** The signal is aborted when the input changes again. */
  show(fields: Fields, signal: AbortSignal): void;
}
