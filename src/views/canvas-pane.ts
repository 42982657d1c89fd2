import type { ElementRef } from "../hypergraph/hypergraph.ts";
import { HOME, Projection, boundsOf } from "./camera.ts";
import type { Bounds, Camera, Point } from "./camera.ts";
import { ZOOM_RANGE, listenToGestures } from "./gestures.ts";
import type { Gestures, Magnification } from "./gestures.ts";
import { CanvasPen } from "./pen.ts";
import type { Pen } from "./pen.ts";
import type { Scene } from "./scene.ts";
import { SvgPen } from "./svg-pen.ts";
import type { Pane, PaneHost } from "./view.ts";

const FLIGHT_TIME = 450;
/** Whatever opens an SVG may set its text in a wider face. */
const FALLBACK_WIDTH = 1.2;
const limitZoom = (zoom: number): number => Math.min(ZOOM_RANGE[1], Math.max(ZOOM_RANGE[0], zoom));

/** The eased share of an animation that is done. */
export function progressSince(start: number, duration: number): number {
  const t = Math.min(1, (performance.now() - start) / duration);
  return t * t * (3 - 2 * t);
}

/** A flat, zoomable pane with its camera, resizing and export. A view adds `bounds`, `paint`, `pick` and `anchor`. */
export abstract class CanvasPane implements Pane {
  protected scene!: Scene;
  /** Pixels kept free around the fitted drawing. */
  protected padding = 24;
  private readonly canvas = document.createElement("canvas");
  private readonly pen = new CanvasPen(this.canvas.getContext("2d")!);
  private readonly resizes = new ResizeObserver(() => this.resize());
  private readonly gestures: Gestures;
  private size: Point;
  private camera = HOME;
  private flight: { from: Camera; to: Camera; start: number } | null = null;
  private frame = 0;

  constructor(protected readonly host: PaneHost) {
    this.canvas.style.cssText = "position:absolute;inset:0;width:100%;height:100%";
    host.element.append(this.canvas);
    this.size = [host.element.clientWidth, host.element.clientHeight];
    this.gestures = listenToGestures(this.canvas, host.mayNavigate, (to) => this.follow(to));
    this.resizes.observe(host.element);
    document.fonts.addEventListener("loadingdone", this.onFonts);
  }

  /** The box that the opening camera fits, in the view's own coordinates, with y up. */
  protected abstract bounds(): Bounds;
  /** Draws `this.scene`. Call `this.repaint()` from here to go on animating. */
  protected abstract paint(pen: Pen, projection: Projection): void;
  /** An element's place in the view's own coordinates, or null if it is not drawn. */
  protected abstract anchor(element: ElementRef): Point | null;
  abstract pick(x: number, y: number, reach: number): ElementRef | null;

  /** The box to show when flying to some elements. */
  protected extent(elements: readonly ElementRef[]): Bounds {
    const [left, bottom, right, top] = this.bounds();
    const anchors = elements.map((element) => this.anchor(element)).filter((anchor) => anchor !== null);
    return boundsOf(anchors, Math.max(right - left, top - bottom) / 8);
  }

  protected get projection(): Projection {
    return this.projectionFor(this.camera);
  }

  update(scene: Scene): void {
    const isFirst = !this.scene;
    this.scene = scene;
    if (isFirst) this.place(this.camera);
    this.repaint();
  }

  locate(element: ElementRef): Point | null {
    const [anchor, { projection }] = [this.anchor(element), this];
    return anchor && [projection.x(anchor[0]), projection.y(anchor[1])];
  }

  flyTo(elements: readonly ElementRef[]): void {
    const drawn = elements.filter((element) => this.anchor(element));
    if (elements.length === 0) this.fly(HOME);
    else if (drawn.length > 0) this.fly(this.projection.cameraFor(this.extent(drawn)));
  }

  zoomBy(factor: number): void {
    const [x, y, zoom] = this.flight?.to ?? this.camera;
    this.fly([x, y, limitZoom(zoom * factor)]);
  }

  panBy(dx: number, dy: number): void {
    const { projection } = this;
    const middle = projection.invert(projection.width / 2 - dx, projection.height / 2 - dy);
    this.setCamera(projection.cameraAt(middle, projection.zoom));
    this.host.cameraMoved();
  }

  getCamera(): readonly number[] | null {
    return this.camera === HOME ? null : this.camera;
  }

  setCamera(camera: readonly number[] | null): void {
    this.flight = null;
    this.place(camera?.length === 3 ? [camera[0], camera[1], limitZoom(camera[2])] : HOME);
  }

  toSvg(): string {
    const pen = new SvgPen((text, font) => FALLBACK_WIDTH * this.pen.measure(text, font));
    this.paint(pen, this.projection);
    return pen.toSvg({ width: this.size[0], height: this.size[1] });
  }

  toCanvas(pixelRatio: number): HTMLCanvasElement {
    const canvas = document.createElement("canvas");
    this.paintOn(canvas, new CanvasPen(canvas.getContext("2d")!), pixelRatio);
    return canvas;
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    document.fonts.removeEventListener("loadingdone", this.onFonts);
    this.resizes.disconnect();
    this.gestures.destroy();
    this.canvas.remove();
    this.canvas.width = this.canvas.height = 0;
  }

  protected repaint(): void {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private readonly onFonts = (): void => {
    this.pen.forgetWidths();
    this.repaint();
  };

  private projectionFor(camera: Camera): Projection {
    return new Projection(this.bounds(), ...this.size, camera, this.padding);
  }

  private draw(): void {
    if (this.flight) this.advance(this.flight);
    this.frame = 0;
    if (!this.scene) return;
    if (this.flight) this.repaint();
    this.paintOn(this.canvas, this.pen, Math.min(devicePixelRatio, 2.5));
    this.host.painted();
  }

  private paintOn(canvas: HTMLCanvasElement, pen: Pen, pixelRatio: number): void {
    const [width, height] = this.size.map((side) => Math.max(1, Math.round(side * pixelRatio)));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d")!;
    context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.lineJoin = context.lineCap = "round";
    context.clearRect(0, 0, this.size[0] + 1, this.size[1] + 1);
    this.paint(pen, this.projection);
  }

  private resize(): void {
    this.size = [this.host.element.clientWidth, this.host.element.clientHeight];
    if (this.scene) this.place(this.camera);
  }

  private fly(to: Camera): void {
    this.flight = { from: this.camera, to, start: this.scene.animate ? performance.now() : -Infinity };
    this.advance(this.flight);
  }

  private advance({ from, to, start }: NonNullable<CanvasPane["flight"]>): void {
    const t = progressSince(start, FLIGHT_TIME);
    // The width in sight changes evenly, which keeps the target on a straight course.
    const mix = (a: number, b: number): number => a + (b - a) * t;
    if (t === 1) this.flight = null;
    this.place(t === 1 ? to : [mix(from[0], to[0]), mix(from[1], to[1]), 1 / mix(1 / from[2], 1 / to[2])]);
    this.host.cameraMoved();
  }

  private place(camera: Camera): void {
    this.camera = camera;
    if (!this.scene) return;
    const [home, now] = [this.projectionFor(HOME), this.projection];
    const k = now.zoom;
    this.gestures.sync({ k, x: now.x(0) - k * home.x(0), y: now.y(0) - k * home.y(0) });
    this.repaint();
  }

  private follow({ k, x, y }: Magnification): void {
    const home = this.projectionFor(HOME);
    this.flight = null;
    this.camera = home.cameraAt(home.invert((home.width / 2 - x) / k, (home.height / 2 - y) / k), k);
    this.repaint();
    this.host.cameraMoved();
  }
}
