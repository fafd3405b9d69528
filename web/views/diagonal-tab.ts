/** From a formula to its answer, then the geometry and the check, whose code is loaded after the first answer. */
import type { Fields } from "../address.ts";
import { button, fill, html, note } from "../dom.ts";
import type { TypedQuestion } from "../work/directions.ts";
import type { Failure } from "../work/protocol.ts";
import type { Question } from "../work/question.ts";
import type { Reading } from "../work/reading.ts";
import { idle, Runner } from "../work/runner.ts";
import { AnswerView, standing } from "./answer.ts";
import type { CheckView } from "./check.ts";
import { Controls, directionField, questionOf, rootOptionsOf, typedQuestionOf } from "./controls.ts";
import { DIAGONAL_EXAMPLES, DIRECTION_EXAMPLES } from "./examples.ts";
import { branchChoice, FAILURE_TITLES, failureView } from "./failure.ts";
import { gallery } from "./gallery.ts";
import type { GeometryView } from "./geometry.ts";
import { Progress } from "./progress.ts";
import type { Edit, Tab } from "./tab.ts";

const WITHOUT_SERIES = ["not-a-power-series", "irrational-coefficients", "series-not-proved"];

const hasSeries = ({ status, reason }: Failure): boolean => status === "refused" && !WITHOUT_SERIES.includes(reason);

export class DiagonalTab implements Tab {
  readonly element: HTMLElement;
  readonly defaults: Fields = { f: "1/(1-x-y)" };
  private readonly edit: Edit;
  private readonly runner = new Runner();
  private readonly controls: Controls;
  private readonly answer: AnswerView;
  private readonly verdict = html("div");
  private readonly evidence = html("div");
  private readonly results = html("div", { class: "results" }, this.verdict, this.evidence);
  private readonly progress = new Progress(this.results);
  private views?: Promise<{ check: CheckView; geometry: GeometryView }>;

  constructor(edit: Edit) {
    this.edit = edit;
    this.controls = new Controls(edit);
    this.answer = new AnswerView((form) => edit({ form: form === "exact" ? undefined : form }));
    this.element = html(
      "div",
      {},
      this.controls.element,
      this.progress.element,
      this.results,
      gallery([...DIAGONAL_EXAMPLES, ...DIRECTION_EXAMPLES]),
    );
  }

  async show(fields: Fields, signal: AbortSignal): Promise<void> {
    const { controls, progress, runner } = this;
    controls.show(fields);
    if (!fields.f?.trim()) {
      controls.showReading(fields, undefined);
      return this.conclude(note("Type a generating function, or take one of the examples below."), "", false);
    }
    progress.start();
    const { value: reading, failure } = await runner.run(
      "read",
      { formula: fields.f, variables: fields.vars ?? "", rootOf: rootOptionsOf(fields).rootOf },
      signal,
    );
    controls.showReading(fields, reading);
    if (failure) return this.fail(failure);
    const typed = typedQuestionOf(fields, reading);
    if (typed) return this.showTyped(typed, signal);
    const question = questionOf(fields, reading);
    const outcome = await runner.run("answer", question, signal, progress.report);
    if (outcome.failure) this.fail(outcome.failure, hasSeries(outcome.failure));
    else {
      this.answer.show(outcome.value, fields.form === "decimal" ? "decimal" : "exact");
      this.conclude(this.answer.element, `The answer is ready. ${standing(outcome.value)}.`, true);
    }
    if (!this.evidence.hidden) await this.showEvidence(question, reading, !outcome.failure, signal);
  }

  /** The geometry and the check are those of an integer direction, so this answer stands alone. */
  private async showTyped(question: TypedQuestion, signal: AbortSignal): Promise<void> {
    const { value, failure } = await this.runner.run("typedAnswer", question, signal, this.progress.report);
    if (failure) return this.fail(failure);
    this.answer.show(value.answer, "exact");
    this.answer.offer(value.exports);
    this.answer.showProof({ value: value.proof });
    this.conclude(this.answer.element, `The answer is ready. ${standing(value.answer)}.`, false);
  }

  private fail(failure: Failure, hasEvidence = false): void {
    const view = failureView(failure);
    const choose = (branch: string): void => {
      this.edit({ branch });
      this.controls.focus("branch");
    };
    if (failure.reason === "equation") view.append(button("Name the unknown", () => this.controls.focus("unknown")));
    if (failure.branches) view.append(branchChoice(failure.branches, choose));
    this.conclude(view, `${FAILURE_TITLES[failure.status]}.`, hasEvidence);
  }

  /** A view that is already there is not put back, which would take the focus from its buttons. */
  private conclude(view: HTMLElement, summary: string, hasEvidence: boolean): void {
    if (this.verdict.firstChild !== view) fill(this.verdict, view);
    this.evidence.hidden = !hasEvidence;
    this.progress.finish(summary);
  }

  private async loadViews(): Promise<{ check: CheckView; geometry: GeometryView }> {
    const [{ CheckView }, { GeometryView }] = await Promise.all([import("./check.ts"), import("./geometry.ts")]);
    const onDirection = (variables: readonly string[], entries: readonly number[]): void =>
      this.edit({ r: directionField(variables, entries) });
    const views = { check: new CheckView(), geometry: new GeometryView(onDirection) };
    fill(this.evidence, views.geometry.element, views.check.element);
    return views;
  }

  private async showEvidence(
    question: Question,
    reading: Reading,
    isAnswered: boolean,
    signal: AbortSignal,
  ): Promise<void> {
    const { runner, answer } = this;
    this.views ??= this.loadViews();
    const { check, geometry } = await this.views;
    if (signal.aborted) return;
    check.expire();
    void geometry.show(question, reading, signal);
    await idle(signal);
    if (isAnswered) answer.offer((await runner.run("exports", question, signal)).value);
    check.showCoefficients((await runner.run("coefficients", question, signal)).value ?? []);
    if (isAnswered) answer.showProof(await runner.run("proof", question, signal));
    check.showErrors(isAnswered ? await runner.run("check", question, signal) : undefined);
  }
}
