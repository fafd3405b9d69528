import { html } from "../dom.ts";

const PATIENCE_MILLISECONDS = 250;

/** Says what is under way once it has taken a while, and fades the results that it will replace. */
export class Progress {
  readonly element = html("p", { class: "progress", role: "status" });
  private readonly results: HTMLElement;
  private timer?: number;
  private stage = "";

  constructor(results: HTMLElement) {
    this.results = results;
  }

  start(): void {
    this.stage = "starting";
    this.results.setAttribute("aria-busy", "true");
    this.timer ??= window.setTimeout(() => {
      this.element.classList.add("working");
      this.report(this.stage);
    }, PATIENCE_MILLISECONDS);
  }

  readonly report = (stage: string): void => {
    this.stage = stage;
    if (this.element.classList.contains("working")) this.element.textContent = `Working: ${stage}…`;
  };

  /** The summary is for screen readers. */
  finish(summary: string): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.results.removeAttribute("aria-busy");
    this.element.classList.remove("working");
    this.element.textContent = summary;
  }
}
