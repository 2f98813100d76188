import { Observable } from '../state/observable';
import type { Box, Position } from './geometry/measures';

/** The window on a sheet. The browser does the scrolling; this turns its pixels into the sheet's units. */
export class Viewport {
  /** The part of the sheet that can be seen. */
  readonly view = new Observable<Box | null>(null);
  private frame: HTMLElement | null = null;
  private scale = 1;
  private height = 0;
  /** In pixels from the frame's corner: what must stay still through the next change of scale. */
  private anchor: Position | undefined;

  attach(frame: HTMLElement | null): void {
    this.frame = frame;
  }

  private get sheet(): Element | null {
    return this.frame?.firstElementChild ?? null;
  }

  readonly measure = (): void => {
    const { frame, sheet, scale } = this;
    if (!frame || !sheet) return;
    const [outer, inner] = [frame.getBoundingClientRect(), sheet.getBoundingClientRect()];
    this.view.set({
      x: (outer.x - inner.x) / scale,
      y: (outer.y - inner.y) / scale,
      width: frame.clientWidth / scale,
      height: frame.clientHeight / scale,
    });
  };

  /** Takes a point of the page. */
  holdStill({ x, y }: Position): void {
    const corner = this.frame?.getBoundingClientRect();
    this.anchor = corner && { x: x - corner.x, y: y - corner.y };
  }

  /** Once the sheet has been drawn at that scale. Unless a point is held still, the middle is. */
  rescale(scale: number, height: number): void {
    // Laid out again in other bands, it is still about the same part of the line that is wanted.
    const [view, before, growth] = [this.view.get(), this.scale, height / this.height];
    [this.scale, this.height] = [scale, height];
    if (view && (scale !== before || growth !== 1)) {
      const { x, y } = this.anchor ?? { x: (view.width * before) / 2, y: (view.height * before) / 2 };
      this.frame?.scrollTo((view.x + x / before) * scale - x, (view.y + y / before) * growth * scale - y);
    }
    this.anchor = undefined;
    this.measure();
  }

  centreOn({ x, y, width, height }: Box): void {
    const { frame, scale } = this;
    frame?.scrollTo(
      (x + width / 2) * scale - frame.clientWidth / 2,
      (y + height / 2) * scale - frame.clientHeight / 2,
    );
    this.measure();
  }

  /** In windows: 1 is the frame's whole width or height. */
  panBy({ x, y }: Position): void {
    this.frame?.scrollBy(x * this.frame.clientWidth, y * this.frame.clientHeight);
  }

  /** False if nothing that is drawn is selected. */
  showSelected(): boolean {
    const selected = this.sheet?.querySelector('[aria-pressed=true]');
    selected?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return Boolean(selected);
  }
}
