/** The factors and the special points; in two variables also their pictures, in which the direction can be dragged. */
import { type Child, fill, html, math, note, table } from "../dom.ts";
import { type Frame, series } from "../plots/frame.ts";
import { DIRECTIONS, growthFrame, growthPlot, nearestDirection, shareOf } from "../plots/growth.ts";
import { factorNames, regimesOf } from "../plots/regimes.ts";
import { curvePlot, domainFrame, domainPlot, pivotOf } from "../plots/singularities.ts";
import type { Pair } from "../work/curves.ts";
import type { Factors, Growth, Points } from "../work/geometry.ts";
import type { Question } from "../work/question.ts";
import type { Reading } from "../work/reading.ts";
import { IDLE_MILLISECONDS, idle, Runner } from "../work/runner.ts";
import { EquationView } from "./equation.ts";
import { legend } from "./legend.ts";

const NO_POINTS: Points = { points: [], omitted: 0, unknown: [] };

/** What is known of one function, whatever the direction. */
interface Scene {
  readonly key: string;
  readonly reading: Reading;
  readonly factors: Factors;
  /** By place in DIRECTIONS; undefined where there is no answer. */
  readonly growths: Map<number, Growth | undefined>;
}

function pointTable({ points, omitted, unknown }: Points, { reading, factors }: Scene): Child[] {
  const rows = points.map(({ kind, latex, factors: vanishing }) => [
    html("span", { class: "kind" }, html("span", { class: `key point ${kind}` }), kind),
    ...latex.map(math),
    math(factorNames(vanishing, factors.polynomials)),
  ]);
  return [
    rows.length > 0 && table("Critical points", ["Point", ...reading.variablesLatex.map(math), "Lies on"], rows),
    omitted > 0 && note(`There are ${omitted} more.`),
    unknown.length > 0 &&
      note(
        `The ${new Intl.ListFormat("en-GB").format(unknown)} points are not all listed: they may be infinitely many, undecided, or slow to find.`,
      ),
  ];
}

function figure(plot: HTMLElement, title: string, ...caption: Child[]): HTMLElement {
  return html("figure", {}, html("h3", {}, title), plot, html("figcaption", {}, ...caption));
}

export class GeometryView {
  readonly element: HTMLElement;
  private readonly runner = new Runner();
  private readonly onDirection: (variables: readonly string[], entries: readonly number[]) => void;
  private readonly factors = html("div");
  private readonly curves = html("div");
  private readonly domain = html("div", { class: "draggable domain" });
  private readonly growth = html("div", { class: "draggable growth" });
  private readonly regimes = html("div");
  private readonly slider = html("input", { type: "range", min: 0, max: DIRECTIONS.length - 1 });
  private readonly shownDirection = html("output");
  private readonly pictures: HTMLElement;
  private readonly points = html("div", { class: "points" });
  private readonly equation = new EquationView();
  private scene?: Scene;
  private direction: readonly number[] = [];

  constructor(onDirection: GeometryView["onDirection"]) {
    this.onDirection = onDirection;
    const figures = [
      figure(this.curves, "The real curves", "Where each factor vanishes, with the critical points that are real."),
      figure(this.domain, "The domain of convergence", "The line is normal to r. Drag the arrow to turn it."),
      figure(
        this.growth,
        "Growth by direction",
        this.regimes,
        "The growth for each unit of total degree. Dashes mark a change of regime.",
      ),
    ];
    const steering = html("label", { class: "steering" }, "Turn the direction", this.slider, this.shownDirection);
    this.pictures = html("div", { hidden: true }, html("div", { class: "figures" }, ...figures), steering);
    this.element = html(
      "section",
      { class: "geometry" },
      html("h2", {}, "The geometry"),
      this.factors,
      this.pictures,
      this.points,
      this.equation.element,
    );
    this.slider.addEventListener("input", () => this.steer(this.slider.valueAsNumber));
    this.onDrag(
      this.growth,
      (scene) => growthFrame([], scene.reading.variables),
      ([share]) => share,
    );
    this.onDrag(
      this.domain,
      ({ factors, reading }) => factors.picture && domainFrame(factors.picture, reading.variables),
      ([u, v], { factors }) => {
        const [u0, v0] = factors.picture ? pivotOf(factors.picture) : [0, 0];
        return shareOf([Math.max(1e-9, u - u0), Math.max(1e-9, v - v0)]);
      },
    );
  }

  async show(question: Question, reading: Reading, signal: AbortSignal): Promise<void> {
    const { formula, variables, rootOf, assumeCombinatorial } = question;
    const key = JSON.stringify([formula, variables, rootOf, assumeCombinatorial]);
    this.direction = question.direction;
    this.element.setAttribute("aria-busy", "true");
    if (this.scene?.key !== key) {
      const { value: factors } = await this.runner.run("factors", question, signal);
      // A polynomial has no singular set to show, and an algebraic function has no denominator to factor.
      this.element.hidden = !factors?.polynomials.length;
      this.scene = undefined;
      if (!factors?.polynomials.length) return this.element.removeAttribute("aria-busy");
      this.scene = { key, reading, factors, growths: new Map() };
      this.drawFactors(this.scene);
    }
    const { scene } = this;
    this.drawGrowth(scene);
    this.equation.show(question, signal);
    await this.findPoints(question, scene, signal);
    await idle(signal);
    if (scene.factors.picture) await this.sweep(question, scene, signal);
  }

  /** The contributing points are drawn alone only if the others keep them waiting. */
  private async findPoints(question: Question, scene: Scene, signal: AbortSignal): Promise<void> {
    let found = (await this.runner.run("points", { question, all: false }, signal)).value;
    const interim = setTimeout(() => signal.aborted || this.drawPoints(scene, found), IDLE_MILLISECONDS);
    found = (await this.runner.run("points", { question, all: true }, signal)).value ?? found;
    clearTimeout(interim);
    this.drawPoints(scene, found);
  }

  /** The simplest directions come first, so that the plot has its shape early. */
  private async sweep(question: Question, scene: Scene, signal: AbortSignal): Promise<void> {
    const size = (k: number): number => DIRECTIONS[k][0] + DIRECTIONS[k][1];
    for (const k of [...DIRECTIONS.keys()].sort((i, j) => size(i) - size(j))) {
      if (scene.growths.has(k)) continue;
      const { value } = await this.runner.run("growth", { ...question, direction: DIRECTIONS[k] }, signal);
      scene.growths.set(k, value);
      this.drawGrowth(scene);
    }
  }

  private steer(place: number): void {
    if (!this.scene || `${DIRECTIONS[place]}` === `${this.direction}`) return;
    this.direction = DIRECTIONS[place];
    this.onDirection(this.scene.reading.variables, this.direction);
  }

  /** The area keeps the pointer while the plot inside it is drawn anew. A finger steers only once it moves sideways. */
  private onDrag(
    area: HTMLElement,
    frameOf: (scene: Scene) => Frame | undefined,
    shareAt: (point: Pair, scene: Scene) => number,
  ): void {
    // An answer of another height moves the plot. Measuring it again would turn that into a change of direction.
    let box = new DOMRect();
    const follow = (event: PointerEvent): void => {
      const frame = this.scene && frameOf(this.scene);
      if (this.scene && frame) this.steer(nearestDirection(shareAt(frame.pointAt(event, box), this.scene)));
    };
    area.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      box = area.getBoundingClientRect();
      area.setPointerCapture(event.pointerId);
      if (event.pointerType !== "touch") follow(event);
    });
    area.addEventListener("pointermove", (event) => {
      const isScrolling = event.pointerType === "touch" && Math.abs(event.movementY) > Math.abs(event.movementX);
      if (area.hasPointerCapture(event.pointerId) && !isScrolling) follow(event);
    });
  }

  private drawFactors({ factors: { latex, picture } }: Scene): void {
    const entries = latex.map((written, k): [string, Child] => [
      picture ? `stroke ${series(k)}` : "none",
      math(`H_{${k + 1}} = ${written ?? "\\text{a long polynomial}"}`),
    ]);
    fill(this.factors, legend(entries));
    this.pictures.hidden = !picture;
  }

  private drawPoints(scene: Scene, found: Points = NO_POINTS): void {
    const { picture } = scene.factors;
    const { variables } = scene.reading;
    if (picture) {
      fill(this.curves, curvePlot(picture, found.points, variables));
      fill(this.domain, domainPlot(picture, found.points, variables, this.direction));
    }
    fill(this.points, ...pointTable(found, scene));
    this.element.removeAttribute("aria-busy");
  }

  private drawGrowth(scene: Scene): void {
    if (!scene.factors.picture) return;
    const { samples, labels } = regimesOf(scene.growths, scene.factors.polynomials);
    const written = `(${this.direction.join(", ")})`;
    fill(this.growth, growthPlot(samples, scene.reading.variables, this.direction));
    fill(this.regimes, legend([...labels].map(([colour, label]) => [`stroke ${series(colour)}`, math(label)])));
    this.growth.setAttribute("aria-busy", `${scene.growths.size < DIRECTIONS.length}`);
    this.slider.value = `${nearestDirection(shareOf(this.direction))}`;
    this.slider.setAttribute("aria-valuetext", written);
    this.shownDirection.value = `r = ${written}`;
  }
}
