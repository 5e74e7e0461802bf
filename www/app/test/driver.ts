// Drives the built app as a user would, from a sub-path and under the strict Content-Security-Policy.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import Papa from "papaparse";
import { serve, strictPolicy } from "../../../scripts/serve.js";
import type { GraphView, Point } from "../../view/index.js";

type Target = Point | Promise<Point>;

/** The app's element that holds the graph view. */
type Host = HTMLElement & { view: GraphView };

export const serveSite = () =>
  serve(join(import.meta.dirname, "../../dist"), {
    prefix: "/some/path/",
    headers: { "Content-Security-Policy": strictPolicy },
  });

export const rowsOf = (file: string) =>
  Papa.parse(readFileSync(file, "utf8"), { header: true, skipEmptyLines: true }).data;

export class Driver {
  readonly status: Locator;
  readonly alert: Locator;
  readonly hint: Locator;
  readonly card: Locator;
  readonly about: Locator;
  readonly panel: Locator;
  readonly search: Locator;
  /** The rows of Weak spots. */
  readonly spots: Locator;
  readonly canvas: Locator;
  names: string[] = [];

  constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    this.status = page.getByRole("status");
    this.alert = page.getByRole("alert");
    this.hint = page.locator(".hint");
    this.card = page.getByRole("region", { name: "Selection" });
    this.about = page.locator(".about");
    this.panel = page.getByRole("tabpanel");
    this.spots = page.getByRole("list", { name: "Weak spots" }).locator(".ranked");
    this.search = page.getByRole("combobox", { name: "Find a vertex" });
    this.canvas = page.getByRole("application").first();
  }

  async visit(address = this.url) {
    await this.page.goto(address);
    await this.idle();
    return this;
  }

  /**
   * Waits until the engine has answered and the picture is at rest. This follows nearly every step, so it polls inside
   * one call to the page, where `waitForFunction` would make several.
   */
  async idle() {
    await this.page.evaluate(async () => {
      const deadline = performance.now() + 50_000;
      // No named function here: the benchmark runs this under tsx, which would wrap it in a helper that the page lacks.
      while (
        document.querySelector("main")?.ariaBusy !== "false" ||
        !document.querySelector<Host>("#graph")?.view.settled
      ) {
        if (performance.now() > deadline) throw new Error("the app is still busy");
        await new Promise((resolve) => setTimeout(resolve, 15));
      }
    });
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(name: string) {
    await this.button(name).click();
    await this.idle();
  }

  async keys(...keys: string[]) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.idle();
    }
  }

  async tab(name: string) {
    await this.page.getByRole("tab", { name }).click();
    await this.idle();
  }

  /** `file` is a path, or a name given with its content. */
  async chooseFile(file: string, content?: string | Buffer) {
    await this.button("Open").click();
    const chosen = content === undefined ? file : { name: file, mimeType: "", buffer: Buffer.from(content) };
    await this.page.locator("dialog input[type=file]").setInputFiles(chosen);
  }

  async openFile(file: string, content?: string | Buffer) {
    await this.chooseFile(file, content);
    await this.idle();
  }

  async openExample(title: string) {
    await this.button("Open").click();
    await this.page.getByRole("button", { name: new RegExp(`^${title}`) }).click();
    await expect(this.status).toContainText(`Opened ${title}`);
    await this.idle();
  }

  /** Gives a file to the button of that name. */
  async give(label: string, name: string, content: string) {
    await this.page.getByLabel(label).setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
    await this.idle();
  }

  async choose(label: string, option: string) {
    await this.page.getByLabel(label, { exact: true }).selectOption({ label: option });
    await this.idle();
  }

  async reload() {
    await this.saved();
    await this.page.reload();
    await this.idle();
  }

  /** Drops files, given by their paths, on the page. */
  async drop(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    const drag = (type: "dragEnter" | "dragOver" | "drop") =>
      session.send("Input.dispatchDragEvent", { type, x: 200, y: 300, data });
    await drag("dragEnter");
    await drag("dragOver");
    await expect(this.page.locator("body")).toHaveClass("dropping");
    await drag("drop");
    await expect(this.status).toContainText("Opened");
    await this.idle();
  }

  /** Presses Tab, or Shift+Tab, until the target has the focus. */
  async tabTo(target: Locator, key = "Tab") {
    for (let tries = 0; !(await target.evaluate((element) => element.matches(":focus"))); tries++) {
      expect(tries).toBeLessThan(60);
      await this.page.keyboard.press(key);
    }
  }

  /** Opens a graph given as { a: [x, y], … } and "a-b b-c …" or ["a-b", …], with Cut as the tool. */
  async openDrawing(places: Record<string, number[]>, edges: string | string[], k: number) {
    this.names = Object.keys(places);
    const nodes = this.names.map((id) => ({ id, x: places[id][0], y: places[id][1] }));
    const links = (Array.isArray(edges) ? edges : edges.split(" ")).map((edge) => ({
      source: edge.split("-")[0],
      target: edge.split("-")[1],
    }));
    await this.openFile("drawing.json", JSON.stringify({ directed: false, multigraph: true, nodes, links }));
    await expect(this.status).toContainText("Opened drawing.json");
    await this.setK(k);
    await this.keys("1");
  }

  async setK(k: number) {
    await this.page.getByLabel("Exact value").fill(String(k));
    await this.page.keyboard.press("Enter");
    await this.page.getByLabel("Exact value").blur();
    await this.idle();
  }

  /** Asks the graph view about a vertex or an edge. */
  #ask<Method extends "vertexPoint" | "edgePoint" | "colourOf">(method: Method, index: number) {
    return this.page.evaluate(
      ([method, index]) => (document.querySelector("#graph") as Host).view[method](index),
      [method, index] as const,
    ) as Promise<ReturnType<GraphView[Method]>>;
  }

  /** Where a vertex is on the page: by index, or by its name in `openDrawing`. */
  vertex(vertex: number | string) {
    const index = typeof vertex === "number" ? vertex : this.names.indexOf(vertex);
    return this.#ask("vertexPoint", index);
  }

  edge(edge: number) {
    return this.#ask("edgePoint", edge);
  }

  colour(name: string) {
    return this.#ask("colourOf", this.names.indexOf(name));
  }

  async click(target: Target) {
    const { x, y } = await target;
    await this.page.mouse.click(x, y);
    await this.idle();
  }

  async drag(...targets: Target[]) {
    const [first, ...rest] = await Promise.all(targets);
    await this.page.mouse.move(first.x, first.y);
    await this.page.mouse.down();
    for (const { x, y } of rest) await this.page.mouse.move(x, y, { steps: 4 });
    await this.page.mouse.up();
    await this.idle();
  }

  /** Each argument is one moment: the places of all fingers. */
  async touch(...moments: Target[][]) {
    const session = await this.page.context().newCDPSession(this.page);
    for (const [i, fingers] of moments.entries()) {
      const touchPoints = (await Promise.all(fingers)).map(({ x, y }, id) => ({ x, y, id }));
      await session.send("Input.dispatchTouchEvent", {
        type: i === 0 ? "touchStart" : "touchMove",
        touchPoints,
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await this.idle();
  }

  /** Returns the path of the downloaded file. */
  async export(format: string, path?: string) {
    await this.button("Export").first().click();
    return this.download(
      () =>
        this.page
          .getByRole("dialog")
          .getByRole("button", { name: new RegExp(`^${format} `) })
          .click(),
      path,
    );
  }

  async download(ask: () => Promise<unknown>, path?: string) {
    const download = this.page.waitForEvent("download");
    await ask();
    if (path) await (await download).saveAs(path);
    return path ?? (await download).path();
  }

  /** The rows of the CSV file that a button saves. */
  async rowsFrom(name: string) {
    return rowsOf(await this.download(() => this.button(name).click()));
  }

  /** The subgraphs of two or more vertices as the panel lists them, in the form "a b c | d e". */
  async expectSubgraphs(expected: string) {
    await this.idle();
    await this.tab("Subgraphs");
    const listed = await this.page.locator(".members").allTextContents();
    expect(listed.join(" | ").replaceAll(",", "")).toBe(expected);
  }

  async shareLink() {
    await this.button("Share").click();
    const link = await this.page.getByRole("textbox", { name: "Link" }).inputValue();
    await this.press("Close");
    return link;
  }

  async saved() {
    await expect(this.page.locator(".about .saved")).toBeVisible();
  }
}

export const shifted = async (point: Target, dx: number, dy: number) => ({
  x: (await point).x + dx,
  y: (await point).y + dy,
});
