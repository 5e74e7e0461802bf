// Drives an interaction without a browser.
import { drag, press, release, timeOut } from "../input/gestures.js";
import { Interaction } from "../input/interaction.js";
import { pressKey } from "../input/keys.js";
import { frameOf } from "./frames.js";
import { Host, square } from "./host.js";

/** A place is a vertex's name, or [x, y]. */
export function user(mode, picture = square()) {
  let frame = frameOf(picture);
  const show = (next, fresh = false) => {
    const former = frame.scene;
    host.picture = next;
    frame = frameOf(next, frame.transform, fresh ? undefined : former);
    state.follow(former, fresh);
  };
  const host = new Host(picture, show);
  const state = new Interaction({
    handlers: host.handlers,
    embedded: false,
    frame: () => frame,
    reveal() {},
  });
  state.mode = mode;
  const at = (place) =>
    typeof place === "string" ? frame.point(host.picture.names.indexOf(place)) : { x: place[0], y: place[1] };
  const tap = (place, options = {}) => {
    press(state, at(place), options);
    release(state, at(place), options);
  };
  return {
    state,
    host,
    show,
    tap,
    /** Taps each place, and waits until that can be no double click. */
    click(...places) {
      for (const place of places) {
        tap(place);
        timeOut(state);
      }
    },
    doubleClick(place) {
      tap(place);
      tap(place, { again: true });
      timeOut(state);
    },
    /** Returns what the press turned into. */
    drag(from, to, options = {}) {
      press(state, at(from), options);
      drag(state, at(to));
      const kind = state.press.drag;
      release(state, at(to), options);
      return kind;
    },
    keys(...keys) {
      for (const key of keys) pressKey(state, key.replace("Shift+", ""), key.startsWith("Shift+"));
    },
  };
}
