import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { type Browser, type BrowserContext, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { addressOf } from "../../web/address.ts";
import { type Server, startServer } from "./server.ts";

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const TWO_COINS = "1/((1-x/3-2y/3)(1-2x/3-y/3))";
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

describe.skipIf(!executablePath)("the page", () => {
  let server: Server;
  let browser: Browser;
  let context: BrowserContext;
  let page: Page;
  let complaints: string[];

  beforeAll(async () => {
    server = await startServer();
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  }, 120_000);
  afterAll(async () => {
    server.stop();
    await browser.close();
  });
  afterEach(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });

  /** Errors, dialogs and requests to other sites are complaints. */
  async function start(options = {}) {
    complaints = [];
    context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    context.setDefaultTimeout(60_000);
    context.on(
      "request",
      (request) => request.url().includes(server.address.slice(0, -1)) || complaints.push(request.url()),
    );
    page = await context.newPage();
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("dialog", (dialog) => complaints.push(dialog.message()));
  }

  async function open(fields, options) {
    await start(options);
    await page.goto(server.address + addressOf(fields));
  }

  const latexIn = async (selector) =>
    (await page.locator(`${selector} annotation`).allTextContents()).map((latex) =>
      latex.replaceAll("\\allowbreak", ""),
    );
  const answer = async () => (await latexIn(".equation")).join();
  const formula = () => page.getByLabel("Generating function");

  it("answers as you type", async () => {
    await open({});
    await eventually(answer).toContain("\\frac{4^{n}}{\\sqrt{\\pi n}}");
    await formula().clear();
    await formula().pressSequentially("1/(1-a-b-c)");
    await eventually(answer).toContain(
      "\\left[a^{n} b^{n} c^{n}\\right] F = \\frac{\\sqrt{3} \\cdot 27^{n}}{2 \\pi n}",
    );
    expect(await latexIn(".understood")).toEqual(["\\displaystyle F(a, b, c) = \\frac{1}{1 - a - b - c}"]);
    await page.getByLabel("Direction in c").fill("0");
    await page.getByLabel("Terms", { exact: true }).fill("2");
    await eventually(answer).toContain("\\left(1 - \\frac{1}{8 n}\\right)");
    await page.getByRole("button", { name: "Decimal" }).click();
    await eventually(answer).toContain("0.5641895835");
  });

  it("needs under 300 kB of compressed script, under any path", async () => {
    await start();
    const scripts = new Map();
    await context.route("**/some/folder/**", async (route) => {
      const url = route.request().url().replace("some/folder/", "");
      const response = await route.fetch({ url });
      if (url.endsWith(".js")) scripts.set(url, gzipSync(await response.body()).length);
      await route.fulfill({ response });
    });
    const strays = [];
    context.on("request", (request) => request.url().includes("/some/folder/") || strays.push(request.url()));
    await page.goto(`${server.address}some/folder/`);
    await eventually(answer).toContain("4^{n}");
    await context.unrouteAll({ behavior: "wait" });
    expect(strays).toEqual([]);
    expect([...scripts.keys()].join()).toContain("worker");
    expect([...scripts.values()].reduce((a, b) => a + b)).toBeLessThan(300_000);
  });

  it("drops long work at the next keystroke", async () => {
    await open({ f: "1/(1-w-x-y-z-wx-y^2*z)", terms: "900" });
    // While the page is only starting, the worker has no long task yet, and so would not be ended.
    await page.getByText(/Working: (?!starting)/).waitFor();
    const ended = new Promise((settle) => page.workers()[0].on("close", settle));
    await page.getByLabel("Terms", { exact: true }).fill("1");
    await formula().fill("1/(1-2x)");
    await ended;
    await eventually(answer).toContain("F = 2^{n}");
  });

  it("checks the answer, and hands it over", async () => {
    await open({ f: "1/(1-x-y)" });
    await eventually(() => page.locator(".errors .legend li").allTextContents()).toEqual([
      "1 term: slope −1.0",
      "2 terms: slope −2.0",
      "3 terms: slope −3.0",
    ]);
    const search = new URL(await page.getByRole("link", { name: "Search the OEIS" }).getAttribute("href"));
    expect(search.searchParams.get("q")).toMatch(/^1,2,6,20,70,/);
    await page.getByRole("button", { name: "Copy Mathematica" }).click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe("4^n/Sqrt[Pi*n]");
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download JSON").click()]);
    expect(JSON.parse(readFileSync(await download.path(), "utf8")).terms[0].base.exact).toBe("4");
    expect(await page.getByRole("heading", { name: "Minimality" }).isVisible()).toBe(false);
    await page.getByText("The proof, in steps").click();
    await page.getByRole("heading", { name: "Minimality" }).waitFor();
  });

  it("moves the points when the direction is dragged", async () => {
    await open({ f: TWO_COINS });
    const contributing = async () => (await latexIn(".points tbody tr:first-child")).slice(0, 2);
    const dragTo = async (plot, across, down) => {
      const { x, y, width, height } = await page.locator(`${plot} .border`).boundingBox();
      await page.mouse.move(x + across * width, y + down * height, { steps: 4 });
    };
    await eventually(contributing).toEqual(["1", "1"]);
    await page.getByRole("img", { name: "The regime changes 2 times" }).waitFor();
    await page.locator(".domain .handle").hover({ force: true });
    await page.mouse.down();
    await dragTo(".domain", 0, 0);
    await page.mouse.up();
    await eventually(contributing).toEqual(["\\frac{1}{4}", "\\frac{11}{8}"]);
    await page.locator(".growth").hover();
    await page.mouse.down();
    await dragTo(".growth", 0.2, 0.5);
    await page.mouse.up();
    await eventually(answer).toContain("\\frac{3125}{3888}");
    await page.getByRole("slider").press("Home");
    await eventually(() => page.getByLabel("Direction in x").inputValue()).toBe("11");
  });

  it("takes a real direction, letters and named points", async () => {
    await open({});
    await page.getByLabel("Direction in x").press("ArrowUp");
    await eventually(answer).toContain("\\frac{27}{4}");
    await page.getByLabel("Direction in x").fill("sqrt(2)");
    await eventually(answer).toContain("\\sqrt{2 + \\sqrt{2}}");
    await formula().fill(TWO_COINS);
    await page.getByLabel("Direction in x").fill("a");
    await page.getByLabel("Direction in y").fill("b");
    await eventually(answer).toContain("3 & \\frac{1}{2} < a/b < 2");
    await page.goto(server.address + addressOf({ f: "1/((1+5x)(1-x-y))" }));
    await page.getByText("Options").click();
    await page.getByLabel("Expand at the points").fill("1/2, 1/2");
    await page.getByText("do not confirm this answer").waitFor();
  });

  it("takes radicals and equations, and finds the equation of a diagonal", async () => {
    await open({ f: "1/(1-x-y-xy)" });
    const fold = page.getByText("The algebraic equation of the diagonal");
    await fold.click();
    await eventually(() => latexIn(".relation")).toEqual([
      "\\displaystyle \\left(t^{2} - 6 t + 1\\right) Y^{2} - 1 = 0",
    ]);
    await page.getByLabel("Direction in x").fill("7");
    await page.getByLabel("Direction in y").fill("3");
    await eventually(answer).toContain("x^{7n} y^{3n}");
    await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
    await page.getByText("Finding the equation").waitFor();
    const ended = Promise.any(page.workers().map((worker) => new Promise((settle) => worker.on("close", settle))));
    await fold.click();
    await ended;

    await formula().fill("(1-sqrt(1-4z))/(2z)");
    await page.getByText("1, 1, 2, 5, 14, 42").waitFor();
    await page.locator(".geometry").waitFor({ state: "hidden" });
    await formula().fill("Y^2 = 1 - 4z");
    await page.getByRole("button", { name: "Name the unknown" }).click();
    await page.keyboard.type("Y");
    await page.getByRole("button", { name: "-1 + 2*z" }).click();
    await page.getByText("−1, 2, 2, 4, 10, 28").waitFor();
    await eventually(() => page.url()).toContain("&root=Y&branch=-1");
    await page.reload();
    await eventually(answer).toContain("F = \\frac{4^{n}}{2 \\sqrt{\\pi} n^{3/2}}");
  });

  it("draws the exact distribution under the density", async () => {
    await open({ tab: "limit", g: "1/(1-t-z*t)", n: "4" });
    await eventually(() => latexIn(".law td")).toContain("\\displaystyle \\frac{1}{4}");
    const outline = await page.locator(".histograms .bars").getAttribute("d");
    const heights = [...outline.matchAll(/M[\d.]+,([\d.]+)L[\d.]+,([\d.]+)/g)].map(([, foot, top]) => foot - top);
    expect(heights.map((height) => Math.round(height / heights[0]))).toEqual([1, 4, 6, 4, 1]);
    await page.getByLabel("Series with marked parameters").fill("1/(1-t*(x+y+z))");
    await eventually(() => page.locator(".histograms .line").count()).toBe(2);
    await page.getByRole("link", { name: "Not Gaussian" }).click();
    await page.getByText("competing poles").waitFor();
    expect(await page.locator(".findings th .spoken").allTextContents()).toEqual(["t", "z"]);
  });

  it("keeps the whole input in the address, and goes back", async () => {
    await open({});
    await page.getByRole("link", { name: "A non-generic direction" }).click();
    await eventually(answer).toContain("F = \\frac{3}{2} + ");
    await formula().fill("1/(1 - x^2 - y + x*y)");
    await eventually(answer).not.toContain("F = \\frac{3}{2} + ");
    const [shared, shown] = [page.url(), await answer()];
    await page.getByRole("tab", { name: "Diagonal" }).press("ArrowRight");
    await eventually(() => latexIn(".strata td")).toContain("V(x,\\ y,\\ z)");
    await page.goBack();
    await page.goBack();
    await eventually(() => formula().inputValue()).toBe(TWO_COINS);
    await page.goto("about:blank");
    await page.goto(shared);
    await eventually(answer).toBe(shown);
    await page.goto(`${server.address}#v=2&f=1`);
    await page.getByText("another version of the page").waitFor();
  });

  it("explains a refusal, an assumption and a fault of syntax", async () => {
    await open({ f: "1/(1-x-y-z+4xyz)" });
    await page.getByText("has a cone point").waitFor();
    expect((await latexIn(".bound")).join()).toMatch(/\\le 8$/);
    await page.getByText("1, 2, 10, 56, 346").waitFor();
    await formula().fill("1/(1-x-y))");
    await eventually(() => page.locator(".excerpt").allTextContents()).toEqual(["1/(1-x-y))\n         ^"]);
    expect(await page.locator(".check").isVisible()).toBe(false);
    await page.getByText("Options").click();
    await page.getByLabel("Assume that").check();
    await formula().fill("1/(1-x-y+xy-x^2*y^2)");
    await page.getByText("It is assumed, not proved").waitFor();
  });

  it("takes what a link holds as text", async () => {
    const markup = '"><img src=x onerror=alert(1)><script>alert(2)</script>';
    const links = [
      { f: markup },
      { f: "\\href{javascript:alert(3)}{x}" },
      { f: "1/(1-x)", vars: markup },
      { f: "1/(1-x)", r: `x=${markup.replace(/=/g, "")}`, tab: markup, form: markup },
      { f: "1/(1-x)", terms: markup },
      { f: "Y-z", root: markup },
      { f: "Y-z", root: "Y", branch: markup },
      { tab: "strata", p: markup },
    ];
    await start();
    for (const fields of links) {
      await page.goto("about:blank");
      await page.goto(server.address + addressOf(fields));
      await page.locator(".failure.invalid").waitFor();
      expect(await page.locator("textarea:visible").inputValue()).toBe(fields.f ?? fields.p);
      expect(await page.locator("main img, main script, a[href^=javascript]").count()).toBe(0);
    }
    await page.goto(`${server.address}#f=1/(1-constructor)&vars=constructor&__proto__=1&%=%`);
    await eventually(answer).toContain("\\textit{constructor}");
  });

  it.each([
    ["an answer", { f: TWO_COINS, r: "y=3" }, ".errors .plot", {}],
    [
      "an answer on a phone, in the dark",
      { f: "1/(1-x-y^2-x^3*y)", terms: "2" },
      ".errors .plot",
      { colorScheme: "dark", viewport: { width: 360, height: 700 } },
    ],
    ["a refusal", { f: "1/(1-x-y-z+4xyz)" }, ".coefficients", {}],
    ["a fault of syntax", { f: "1/(1-x)(1-y)" }, ".invalid", { colorScheme: "dark" }],
    ["a choice of branch", { f: "Y^2 = 1 - 4z", root: "Y" }, ".invalid", { viewport: { width: 360, height: 700 } }],
    ["a stratification", { tab: "strata" }, ".strata", {}],
  ])("fits the screen and satisfies axe with %s", async (_, fields, last, options) => {
    await open(fields, options);
    await page.locator(last).waitFor();
    await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
    await page.evaluate(`for (const fold of document.querySelectorAll("details")) fold.open = true; ${axe.source}`);
    const { violations } = await page.evaluate("axe.run({ preload: false, resultTypes: ['violations'] })");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  });
});
