/** Colour and the progress line. No signal is caught and the cursor is never hidden, so Ctrl-C needs no cleaning up. */
import { isTerminal, STDERR, STDOUT, writeAll } from "./streams.ts";

const PROGRESS_DELAY = 500;
const REDRAW_INTERVAL = 100;
const ERASE_LINE = "\r\x1b[K";

const STYLES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33 };

const isCapable = (descriptor: number): boolean => process.env.TERM !== "dumb" && isTerminal(descriptor);

/** The text as it should be written to that descriptor. */
export function styled(descriptor: number, style: keyof typeof STYLES, text: string): string {
  return !process.env.NO_COLOR && isCapable(descriptor) ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** A report for standard output, with its equation, its verdict and the titles of its steps set off. */
export function highlighted(report: string): string {
  if (!isCapable(STDOUT)) return report;
  return report
    .replace(/^(\[.*\] \S+ = .*|\d+\. \w.*)$/gm, (line) => styled(STDOUT, "bold", line))
    .replace(/^Proved\.$/m, (line) => styled(STDOUT, "green", line))
    .replace(/^Assumed, not proved:/m, (words) => styled(STDOUT, "yellow", words));
}

/** A line on standard error that appears once the work has gone on for a while. */
export class ProgressLine {
  private readonly started = Date.now();
  private due = this.started + PROGRESS_DELAY;
  private isDrawn = false;

  show(activity: string): void {
    const now = Date.now();
    if (now < this.due) return;
    this.due = now + REDRAW_INTERVAL;
    if (!isCapable(STDERR)) return;
    this.isDrawn = true;
    const width = (process.stderr.columns || 80) - 1;
    const line = `${((now - this.started) / 1000).toFixed(1)} s  ${activity}`.slice(0, width);
    writeAll(STDERR, ERASE_LINE + styled(STDERR, "faint", line));
  }

  clear(): void {
    if (this.isDrawn) writeAll(STDERR, ERASE_LINE);
    this.isDrawn = false;
  }
}
