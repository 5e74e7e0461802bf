import { Backdrop, contextOf, prepare } from "./backdrop.js";
import { Camera, fitting } from "./camera.js";
import { type Carry, carry } from "./carry.js";
import { inheritedColours } from "./colouring.js";
import { Frame, type Viewport } from "./frame.js";
import { listen, yieldsToCamera } from "./input/events.js";
import { sketchOf } from "./input/feedback.js";
import { Interaction } from "./input/interaction.js";
import { Panels } from "./input/panels.js";
import { paintScale } from "./map.js";
import { type Layer, paintLayers, sizeOf } from "./marks.js";
import { clamp, pointAt } from "./measure.js";
import { differs, Motion, prefersStill } from "./motion.js";
import { paintGraph } from "./paint.js";
import { finish, type Painting, type Pen } from "./pen.js";
import { Scene } from "./scene.js";
import { paintSketch, type Sketch } from "./sketch.js";
import { viewStyles } from "./styles.js";
import { type Theme, watchTheme } from "./theme.js";
import type { Borders, Inset, Mark, Mode, Picture, Point, Selection, ViewOptions } from "./types.js";

/** In a heavy scene, a layer of more marks than this goes into the cached bitmap. */
const MAX_LIVE_MARKS = 600;

/** Pixels between neighbouring vertices at which most have room for a name. */
const READABLE_SPACING = 45;

/** Draws a graph in its host element, and reports what the user asks to do with it. */
export class GraphView {
  readonly #options: ViewOptions;
  readonly #root: ShadowRoot;
  readonly #canvas = document.createElement("canvas");
  readonly #context = contextOf(this.#canvas);
  readonly #backdrop = new Backdrop();
  readonly #layers = new Map<string, Layer>();
  readonly #resizes = new ResizeObserver(() => this.#resize());
  readonly #camera: Camera;
  readonly #input: Interaction;
  readonly #panels: Panels;
  readonly #listening = new AbortController();
  readonly #readTheme: () => Theme;
  #theme: Theme;
  #inset: Inset;
  /** Empty while they are loading. */
  #borders?: readonly Borders[];
  #viewport: Viewport = { width: 0, height: 0, pixelRatio: 1 };
  #scene = new Scene({ names: [], positions: [], edges: [] });
  #carry?: Carry;
  #cachedFrame?: Frame;
  #motion?: Motion;
  #sketch: Sketch = {};
  #request = 0;

  /** Takes over the host's shadow root. The host needs a size of its own. */
  constructor(host: HTMLElement, options: ViewOptions) {
    this.#options = options;
    this.#inset = options.inset ?? {};
    const canvas = this.#canvas;
    canvas.tabIndex = 0;
    canvas.setAttribute("role", "application");
    canvas.setAttribute("aria-label", options.label);
    canvas.classList.toggle("embedded", Boolean(options.embedded));
    const box = document.createElement("div");
    box.append(canvas);
    this.#root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    this.#root.adoptedStyleSheets = [viewStyles()];
    this.#root.replaceChildren(box);
    this.#readTheme = watchTheme(this.#root, () => this.#restyle());
    this.#theme = this.#readTheme();

    this.#input = new Interaction({
      handlers: options,
      embedded: Boolean(options.embedded),
      frame: () => this.#frame(),
      reveal: (point) => this.#reveal(point),
      zoomBy: (factor) => this.zoomBy(factor),
      fit: () => this.fit(),
    });
    this.#input.mode = options.mode ?? "look";
    this.#panels = new Panels(canvas, this.#input, () => this.#showInput());
    listen(canvas, this.#input, () => this.#showInput(), this.#listening.signal);
    const accepts = options.embedded ? undefined : (event: Event) => yieldsToCamera(this.#input, event);
    this.#camera = new Camera(canvas, () => this.#redraw(), accepts);
    this.#resizes.observe(canvas);
  }

  get mode(): Mode {
    return this.#input.mode;
  }

  set mode(mode: Mode) {
    this.#input.mode = mode;
    this.#showInput();
  }

  /** Whether a drag in "cut" mode cuts the edges that it crosses, as it does by default. Otherwise it pans. */
  set swipes(swipes: boolean) {
    this.#input.swipes = swipes;
  }

  /** Whether vertices stay where they are, so that a drag from one pans. If undefined, they do on a map. */
  set locked(locked: boolean | undefined) {
    this.#input.locked = locked;
    this.#showInput();
  }

  set inset(inset: Inset) {
    this.#inset = inset;
    if (this.#camera.following) this.#fit(undefined, false);
    this.#redraw();
  }

  /** Whether the canvas shows the latest picture, at rest, and no click is waiting to take effect. */
  get settled(): boolean {
    return this.#request === 0 && !this.#input.join;
  }

  /** Replaces the selection, without calling the `select` handler. It may name vertices of a picture still to come. */
  select(selection: Selection): void {
    this.#input.selection = selection;
    this.#showInput();
  }

  /** Does what the Delete key does to the selection. */
  deleteSelection(): void {
    this.#input.deleteSelection();
    this.#showInput();
  }

  /** Shows a picture, animating what changed. `fresh` marks another graph altogether. */
  show(picture: Picture, { animate = true, fresh = false } = {}): void {
    const last = this.#scene;
    const former = fresh || last.vertexCount === 0 ? undefined : last;
    const first = fresh || (!former && this.mode !== "edit");
    const scene = new Scene(picture, former);
    this.#scene = scene;
    this.#carry = undefined;
    if (!former || !animate || prefersStill()) this.#motion = undefined;
    else if (differs(former.picture, picture)) this.#motion = new Motion(former, scene);
    if (!former) this.#backdrop.clear();
    if (picture.geographic) this.#loadBorders();

    if (first || this.#strays()) this.#fit(undefined, animate && !first);
    else this.#camera.limit(fitting(scene, this.#viewport), scene.spacing);
    this.#redraw();
    this.#input.follow(last, fresh);
    this.#showInput();
  }

  /** Replaces one layer of marks. Layers are painted in order of first use; `dim` fades what is not marked. */
  mark(layer: string, marks: readonly Mark[], { dim = false } = {}): void {
    if (marks.length === 0 && this.#layers.get(layer)?.marks.length === 0) return;
    this.#layers.set(layer, { marks, dim: dim && marks.length > 0 });
    this.#redraw();
  }

  /** Brings some vertices, by default all, into view. */
  fit(vertices?: readonly number[]): void {
    this.#fit(vertices, true);
  }

  /** Puts a vertex in the middle, close enough for names to show. */
  centre(vertex: number): void {
    const [scene, camera] = [this.#scene, this.#camera];
    const whole = fitting(scene, this.#viewport, this.#inset);
    const k = Math.max(whole.k, camera.transform.k, READABLE_SPACING / scene.spacing);
    const { x, y } = pointAt(scene.picture.positions, vertex);
    camera.following = false;
    camera.go({ k, x: this.#viewport.width / 2 - k * x, y: this.#viewport.height / 2 - k * y }, true);
  }

  zoomBy(factor: number): void {
    this.#camera.zoomBy(factor, { x: this.#viewport.width / 2, y: this.#viewport.height / 2 });
  }

  /** Where a vertex is at rest, in client coordinates. */
  vertexPoint(vertex: number): Point {
    return this.#toClient(this.#frame().point(vertex));
  }

  /** The middle of an edge, in client coordinates. */
  edgePoint(edge: number): Point {
    return this.#toClient(this.#frame().along(edge, 0.5));
  }

  /** A comfortable distance between new vertices at the present zoom, in the picture's units. */
  get stride(): number {
    return 70 / this.#camera.transform.k;
  }

  /** The number of a vertex's subgraph colour, or -1 if it is on its own. */
  colourOf(vertex: number): number {
    return this.#scene.colourOf(vertex);
  }

  /** What another view needs as `Picture.colours` to show the subgraphs in the colours that they have here. */
  inheritedColours(): Map<number, number> {
    return inheritedColours(this.#scene.picture, this.#scene.colouring);
  }

  /**
   * Takes the keyboard focus, with the cursor on a vertex if one is given. With `quietly`, the cursor is hidden
   * until the next key.
   */
  focus(vertex?: number, { quietly = false } = {}): void {
    if (vertex !== undefined) this.#input.goTo(vertex);
    this.#canvas.focus({ preventScroll: true });
    if (quietly) this.#input.hideCursor();
    this.#showInput();
  }

  /** The whole graph with some layers of marks, fitted to another size, for export. */
  still(viewport: Viewport, layerNames: string[]): { background: string; paint(pen: Pen): Painting } {
    const frame = new Frame(this.#scene, fitting(this.#scene, viewport), viewport, this.#theme);
    const layers = layerNames.flatMap((name) => this.#layers.get(name) ?? []);
    return {
      background: this.#theme.colour("background"),
      *paint(pen) {
        yield* paintGraph(pen, frame);
        yield* paintLayers(pen, frame, layers);
        paintScale(pen, frame);
      },
    };
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.#listening.abort();
    cancelAnimationFrame(this.#request);
    // `#redraw` asks for a frame only while this is 0, so nothing is drawn from now on.
    this.#request = -1;
    this.#backdrop.clear();
    this.#root.replaceChildren();
  }

  #restyle(): void {
    this.#theme = { ...this.#readTheme(), borders: this.#borders };
    this.#redraw();
  }

  #loadBorders(): void {
    if (this.#borders) return;
    this.#borders = [];
    this.#options.borders?.().then(
      (borders) => {
        this.#borders = borders;
        this.#restyle();
      },
      // The map is whole without them.
      (error) => console.warn("The map's borders could not be loaded.", error),
    );
  }

  #reveal({ x, y }: Point): void {
    const { width, height } = this.#viewport;
    const inSight = x === clamp(x, 20, width - 20) && y === clamp(y, 20, height - 20);
    if (!inSight && !this.#options.embedded && !Number.isNaN(x))
      this.#camera.panBy(width / 2 - x, height / 2 - y);
  }

  /** Brings the screen into line with the interaction, which may have changed. */
  #showInput(): void {
    this.#panels.update(this.#inset);
    const [former, sketch] = [this.#sketch, sketchOf(this.#input)];
    this.#sketch = sketch;
    const { carried } = sketch;
    if (carried?.to !== this.#carry?.to) {
      const moving = carried ? this.#input.movingWith(carried.leader) : [];
      this.#carry =
        carried && carry(this.#scene, this.#frame(), moving, carried.leader, carried.to, this.#carry);
      this.#motion = undefined;
      this.#redraw();
    }
    const drawn = [former, sketch].some(({ blade, tether, box }) => blade ?? tether ?? box);
    if (drawn || former.edge !== sketch.edge || former.vertex !== sketch.vertex) this.#redraw();
    if (former.edge !== sketch.edge) this.#options.hoverEdge?.(sketch.edge);
  }

  /** Whether the camera should keep the whole graph in sight, and some vertex has left it. */
  #strays(): boolean {
    return this.#camera.following && this.#frame().spills(12);
  }

  #fit(vertices: readonly number[] | undefined, animate: boolean): void {
    const [scene, camera] = [this.#scene, this.#camera];
    const whole = fitting(scene, this.#viewport, this.#inset);
    camera.limit(whole, scene.spacing);
    camera.following = !vertices;
    camera.go(vertices ? fitting(scene, this.#viewport, this.#inset, vertices) : whole, animate);
  }

  #toClient({ x, y }: Point): Point {
    const box = this.#canvas.getBoundingClientRect();
    return { x: box.left + x, y: box.top + y };
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    if (width === 0 || height === 0) return;
    const former = this.#viewport;
    this.#viewport = { width, height, pixelRatio: Math.min(devicePixelRatio, 2) };
    this.#restyle();
    if (this.#camera.following) this.#fit(undefined, false);
    else this.#camera.shift((width - former.width) / 2, (height - former.height) / 2);
    // At once, or the browser would show the old bitmap stretched for a frame.
    cancelAnimationFrame(this.#request);
    this.#draw();
  }

  #frame(): Frame {
    const scene = this.#carry?.scene ?? this.#scene;
    const { transform } = this.#camera;
    let frame = this.#cachedFrame;
    if (
      frame?.scene !== scene ||
      frame.transform !== transform ||
      frame.viewport !== this.#viewport ||
      frame.theme !== this.#theme
    ) {
      frame = new Frame(scene, transform, this.#viewport, this.#theme);
      this.#cachedFrame = frame;
    }
    return frame;
  }

  #redraw(): void {
    this.#request ||= requestAnimationFrame(() => this.#draw());
  }

  #draw(): void {
    this.#camera.tick();
    this.#request = 0;
    if (this.#viewport.width === 0) return;
    if (this.#motion?.over) this.#motion = undefined;
    const [pen, motion] = [this.#context, this.#motion];
    let frame = this.#frame();
    const { heavy } = frame.scene;
    const layers = [...this.#layers.values()];
    const cached = layers.filter((layer) => heavy && sizeOf(layer) > MAX_LIVE_MARKS);
    const live = layers.filter((layer) => !cached.includes(layer));
    const lifted = this.#carry?.lifted;
    if (lifted) live.push({ marks: [lifted.mark] });
    let current = false;
    prepare(pen, frame);
    if (motion && !heavy) frame = motion.paint(pen, frame);
    else {
      current = this.#backdrop.draw(pen, lifted?.rest ?? frame, cached);
      motion?.paintCuts(pen, frame);
    }
    finish(paintLayers(pen, frame, live));
    paintScale(pen, frame, this.#inset);
    // The camera may have moved the vertices that the sketch and the panels are on.
    paintSketch(pen, frame, sketchOf(this.#input), this.mode);
    this.#panels.update(this.#inset);
    if (motion || !current || this.#camera.flying) this.#redraw();
    else if (heavy) frame.scene.prepareIndices();
  }
}
