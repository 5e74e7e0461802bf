// Feeds an interaction from the page's events.

import { distance } from "../measure.js";
import type { Point } from "../types.js";
import { cancel, drag, hover, press, release, timeOut } from "./gestures.js";
import type { Interaction } from "./interaction.js";
import { pressKey } from "./keys.js";

/** Milliseconds within which a second tap in the same place makes a double tap. */
const DOUBLE_TAP = 500;

/**
 * Listens to the canvas until `signal` is aborted, and calls `changed` after each event. Call this before the camera
 * starts to listen, since that stops some events.
 */
export function listen(
  canvas: HTMLCanvasElement,
  state: Interaction,
  changed: () => void,
  signal: AbortSignal,
): void {
  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    act: (event: HTMLElementEventMap[Type]) => void,
  ) {
    const listener = (event: HTMLElementEventMap[Type]) => {
      act(event);
      changed();
    };
    canvas.addEventListener(type, listener, { signal, passive: false });
  }
  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }
  // The fields of a page around a figure have nothing to do with it.
  const leaveField = state.surface.embedded ? () => false : watchFields(canvas, signal);
  let pointer: number | undefined;
  let again = false;
  let lastUp: { point: Point; time: number } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener("abort", () => clearTimeout(timer));

  on("pointerdown", (event) => {
    // A second finger makes it a pinch.
    if (!event.isPrimary || event.button !== 0) return cancel(state);
    const [point, touch] = [pointOf(event), event.pointerType === "touch"];
    again = !!lastUp && event.timeStamp - lastUp.time < DOUBLE_TAP && distance(lastUp.point, point) < 20;
    pointer = event.pointerId;
    press(state, point, { touch, shift: event.shiftKey, leftField: leaveField(touch) });
    canvas.setPointerCapture(pointer);
  });
  // This follows the pointerdown of a mouse, and counts clicks by the user's own settings.
  on("mousedown", (event) => {
    again = event.detail > 1;
  });
  on("pointermove", (event) => {
    if (state.press && event.pointerId === pointer) drag(state, pointOf(event));
    else if (event.pointerType !== "touch" && event.buttons === 0) hover(state, pointOf(event));
  });
  on("pointerup", (event) => {
    if (event.pointerId !== pointer) return;
    lastUp = { point: pointOf(event), time: event.timeStamp };
    release(state, lastUp.point, { shift: event.shiftKey, again });
    clearTimeout(timer);
    if (!state.join) return;
    timer = setTimeout(() => {
      timeOut(state);
      changed();
    }, DOUBLE_TAP);
  });
  on("pointercancel", () => cancel(state));
  on("pointerleave", () => hover(state));
  // In an embedded view the page scrolls, unless the finger is on a vertex that it can drag.
  on("touchstart", (event) => {
    if (state.press?.drag === "move" || state.press?.drag === "connect") event.preventDefault();
  });
  // The mouse events that follow a tap would take the focus from the field that it opened.
  on("touchend", (event) => {
    if (state.field && event.cancelable) event.preventDefault();
  });

  on("keydown", (event) => {
    if (event.key === " ") state.space = true;
    // A shortcut of the page, such as undo, must find the last edge in place.
    if (event.ctrlKey || event.metaKey || event.altKey) state.finishJoin();
    else if (pressKey(state, event.key, event.shiftKey)) event.preventDefault();
  });
  on("keyup", (event) => {
    if (event.key === " ") state.space = false;
  });
  on("focus", () => {
    if (!state.press && canvas.matches(":focus-visible")) state.cursor.shown = true;
  });
  on("blur", () => {
    state.space = false;
    state.hideCursor();
    state.finishJoin();
  });
}

/** Whether the camera may start a gesture with this mouse, touch or wheel event, which follows any pointerdown. */
export function yieldsToCamera({ press }: Interaction, event: Event): boolean {
  if (event.type === "wheel") return true;
  if (event.type === "touchstart") return !press || press.drag === "pan";
  return (event as MouseEvent).button === 1 || press?.drag === "pan";
}

/**
 * Returns a function that takes the focus from any field of the page, which applies it, and says whether that is all
 * the press should do. It always is for a finger, since a tap outside is how one puts the keyboard away. For a mouse
 * it is if there was text to apply, unless the field lies over the canvas: such a field sets up the click that follows,
 * as the size of a shape does.
 */
function watchFields(canvas: HTMLCanvasElement, signal: AbortSignal): (touch: boolean) => boolean {
  let typedIn: EventTarget | null = null;
  for (const type of ["input", "change", "focusout"]) {
    const note = (event: Event) => {
      typedIn = type === "input" ? event.target : null;
    };
    document.addEventListener(type, note, { signal, capture: true });
  }
  return (touch) => {
    const field = document.activeElement;
    if (!(field instanceof HTMLElement && field.matches(":read-write"))) return false;
    const { x, y } = field.getBoundingClientRect();
    const { left, top, right, bottom } = canvas.getBoundingClientRect();
    const liesOver = x >= left && x < right && y >= top && y < bottom;
    const spent = touch || (field === typedIn && !liesOver);
    field.blur();
    return spent;
  };
}
